import { requireValid } from "./refusals";
import { documented } from "./typings";

export interface Store {
  get(path: string): unknown;
  set(path: string, value: unknown): void;
}

const isColour = (value) => /^#[0-9a-f]{6}$/i.test(value);
const within = (low: number, high: number) => (value) => value >= low && value <= high;

const LIMITS: Record<string, (value: any) => boolean> = {
  color: isColour,
  size: within(1, 409),
  rowHeight: within(0, 409.5),
  columnWidth: within(0, 1340),
  errorAlert: ({ title, message }) => title.length <= 32 && message.length <= 255,
  rule: ({ decimal }) =>
    Number.isFinite(decimal.formula1) &&
    (decimal.operator !== "Between" || decimal.formula2 >= decimal.formula1),
  criteria: (criteria) => Object.values<any>(criteria).every(({ color }) => isColour(color)),
  text: (text) => text.length <= 255,
};

/**
 * Any of the API's many objects that only keep settings, such as a font or an axis. Its members
 * come from the typings, and what is set is stored under its path: `format.font.bold`.
 */
export class Look {
  constructor(
    readonly kind: string,
    protected readonly store: Store,
    protected readonly path = "",
  ) {}

  getOther(name: string): unknown {
    const child = /^Excel\.(\w+)$/.exec(documented(this.kind, name)!.type);
    const path = this.path + name;
    return this.store.get(path) ?? (child ? new Look(child[1], this.store, `${path}.`) : undefined);
  }

  setOther(name: string, value: unknown): void {
    requireValid(value !== null && (LIMITS[name]?.(value) ?? true), `${this.kind}.${name}`);
    this.store.set(this.path + name, value);
  }

  /** Of a collection of borders. */
  getItem(edge: string): Look {
    return new Look("RangeBorder", this.store, `${this.path}${edge}.`);
  }

  /** Of a data validation. */
  clear(): unknown {
    return this.store.set(`${this.path}rule`, undefined);
  }

  /** Of a chart's fill. */
  setSolidColor(colour: string): void {
    this.setOther("color", colour);
  }
}

export function storeIn(record: Record<string, unknown>): Store {
  return { get: (path) => record[path], set: (path, value) => void (record[path] = value) };
}
