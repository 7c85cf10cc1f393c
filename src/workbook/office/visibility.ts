/** Whether the user can see the pane. Its page runs on while it is closed, for the functions. */
export interface Visibility {
  readonly hidden: boolean;
  /** Resolves as soon as the pane is in view. */
  shown(): Promise<void>;
}

/** `ready` is what `Office.onReady` gave. Where Excel does not say, the pane counts as in view. */
export function paneVisibility(ready: object): Visibility {
  // office.js passes this on, though its typings leave it out.
  const { addin } = ready as { addin?: { visibilityMode?: string } | null };
  let hidden = addin?.visibilityMode === "Hidden";
  const waiting: (() => void)[] = [];
  const show = (): void => {
    hidden = false;
    for (const resume of waiting.splice(0)) resume();
  };

  const listen = async (): Promise<unknown> =>
    Office.addin.onVisibilityModeChanged(({ visibilityMode }) => {
      if (visibilityMode === Office.VisibilityMode.hidden) hidden = true;
      else show();
    });
  listen().catch(show);
  // Should Excel's event go missing, a pane that the user reaches is plainly in view.
  for (const event of ["focus", "pointermove"]) window.addEventListener(event, show);

  return {
    get hidden() {
      return hidden;
    },
    shown: () => (hidden ? new Promise((resume) => waiting.push(resume)) : Promise.resolve()),
  };
}
