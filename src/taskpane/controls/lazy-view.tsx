import type { ComponentType, ReactElement } from "react";
import { useLatest } from "../hooks/use-latest";
import { Notice } from "./notice";

/** A view whose code is fetched when it is first shown. Unlike React's `lazy`, it tries again after a failure. */
export function lazyView<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> & { preload(): void } {
  let View: ComponentType<Props> | undefined;
  const fetchView = async (): Promise<unknown> => (View = await load());
  function Lazy(props: Props): ReactElement | null {
    const { failure } = useLatest(View ? undefined : true, fetchView);
    if (failure) return <Notice kind="error">This part could not be loaded: {failure}</Notice>;
    return View ? <View {...props} /> : null;
  }
  // A failure is reported if the view is ever shown.
  return Object.assign(Lazy, { preload: () => void fetchView().catch(() => undefined) });
}
