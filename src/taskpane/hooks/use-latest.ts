import { useEffect, useRef, useState } from "react";

/** Work that took longer than this would make typing stutter, so it waits for a pause. */
const NOTICEABLE_MILLISECONDS = 50;
const PAUSE_MILLISECONDS = 250;

export type Latest<Result> = { result?: Result; failure?: string };

/**
 * What `work` makes of `input`, and nothing while that is not known: the result for an earlier
 * input is never returned, not even for one frame. `work` must keep its identity between renders.
 */
export function useLatest<Input, Result>(
  input: Input | undefined,
  work: (input: Input, signal: AbortSignal) => Promise<Result>,
): Latest<Result> {
  const [done, setDone] = useState<Latest<Result> & { input?: Input }>({});
  const slow = useRef(false);
  const known = input === undefined || done.input === input;

  useEffect(() => {
    if (known) return undefined;
    const run = new AbortController();
    const start = async (): Promise<void> => {
      const began = performance.now();
      const outcome = await work(input, run.signal).then(
        (result) => ({ result }),
        (error) => ({ failure: (error as Error).message }),
      );
      if (run.signal.aborted) return;
      slow.current = performance.now() - began > NOTICEABLE_MILLISECONDS;
      setDone({ input, ...outcome });
    };
    const timer = setTimeout(() => void start(), slow.current ? PAUSE_MILLISECONDS : 0);
    return () => {
      clearTimeout(timer);
      run.abort();
    };
  }, [input, known, work]);

  return done.input === input ? done : {};
}
