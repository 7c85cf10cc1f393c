// The built-ins newer than ES2020 that the functions, the pane and their libraries may use. Excel on
// a Mac runs the system's WebKit, which can be years old. A test of the bundles refuses any other.
// core-js takes 11 kB gzipped for the same, which functions.js cannot spare.

function supply(owner: object, methods: object): void {
  for (const [name, value] of Object.entries(methods)) {
    if (!(name in owner))
      Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
}

type Test = (item: unknown, index: number, list: unknown) => unknown;

function at(this: ArrayLike<unknown>, index: number): unknown {
  const whole = Math.trunc(index) || 0;
  return this[whole < 0 ? this.length + whole : whole];
}

function findLastIndex(this: ArrayLike<unknown>, test: Test): number {
  let index = this.length - 1;
  while (index >= 0 && !test(this[index], index, this)) index--;
  return index;
}

function findLast(this: ArrayLike<unknown>, test: Test): unknown {
  return this[findLastIndex.call(this, test)];
}

function replaceAll(this: string, search: string | RegExp, replacement: string): string {
  const literally = (text: string): RegExp => new RegExp(text.replace(/\W/g, "\\$&"), "g");
  return this.replace(typeof search === "string" ? literally(search) : search, replacement);
}

for (const list of [Array.prototype, Object.getPrototypeOf(Float64Array.prototype) as object])
  supply(list, { at, findLast, findLastIndex });
supply(String.prototype, { at, replaceAll });
supply(Object, {
  hasOwn: (object: object, key: PropertyKey) => Object.prototype.hasOwnProperty.call(object, key),
});
// Fluent UI's focus handling cannot start without it. Holding on for good costs only memory.
supply(globalThis, {
  WeakRef: class {
    constructor(private readonly target: object) {}
    deref(): object {
      return this.target;
    }
  },
});

export {};
