/** A value that changes outside React, in the form that `useSyncExternalStore` reads. */
export class Observable<Value extends object> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: Value) {}

  readonly snapshot = (): Value => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  protected publish(change: Partial<Value>): void {
    const keys = Object.keys(change) as (keyof Value)[];
    if (keys.every((key) => change[key] === this.value[key])) return;
    this.value = { ...this.value, ...change };
    this.listeners.forEach((listener) => listener());
  }
}
