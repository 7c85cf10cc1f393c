const collect = () => (globalThis as any).gc();

/** The median of several runs, in milliseconds, after a warm-up. `work` gets the run's number. */
export async function milliseconds(work: (run: number) => unknown, runs = 9): Promise<number> {
  const times: number[] = [];
  collect();
  for (let run = 0; run < runs + 2; run++) {
    const start = performance.now();
    refuseErrors(await work(run));
    if (run >= 2) times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** The heap that a result keeps alive, in bytes. */
export async function retainedBytes(work: () => Promise<unknown>): Promise<number> {
  const settledHeap = async () => {
    await new Promise((resolve) => setTimeout(resolve, 10));
    collect();
    return process.memoryUsage().heapUsed;
  };
  const before = await settledHeap();
  const result = await work();
  const after = await settledHeap();
  refuseErrors(result);
  return after - before;
}

/** The longest time, in milliseconds, for which `work` kept a timer from running. */
export async function longestBlock(work: () => Promise<unknown>): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  refuseErrors(await work());
  tick();
  clearInterval(timer);
  return longest;
}

/** How long a call goes on once it is cancelled, 100 ms after its start, in milliseconds. */
export async function timeToStop(work: (invocation) => Promise<unknown>): Promise<number> {
  const invocation: any = {};
  const cancelled = work(invocation);
  await new Promise((resolve) => setTimeout(resolve, 100));
  const start = performance.now();
  invocation.onCanceled();
  await cancelled;
  return performance.now() - start;
}

/** A call that fails early would look fast. */
function refuseErrors(result: any) {
  const corner = result?.at?.(-1)?.at?.(-1);
  for (const cell of [result?.[0]?.[0], corner]) {
    if (cell?.code) throw new Error(`The benchmark's call gave ${cell.code}: ${cell.message}`);
  }
}

export function report(what: string, value: number, unit: string, target = "") {
  const figure = `${Number(value.toPrecision(value < 100 ? 2 : 3))} ${unit}`;
  console.log(`${what.padEnd(68)}${figure.padStart(10)}   ${target}`.trimEnd());
}

/** The most memory that `work` adds while it runs, arrays of numbers included, in bytes. */
export async function peakBytes(work: () => Promise<unknown>): Promise<number> {
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  collect();
  await new Promise((resolve) => setTimeout(resolve, 50));
  collect();
  const before = used();
  let most = before;
  const timer = setInterval(() => (most = Math.max(most, used())), 1);
  refuseErrors(await work());
  clearInterval(timer);
  return Math.max(most, used()) - before;
}

/** The processor's time that this process has used, which other programs do not lengthen. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
