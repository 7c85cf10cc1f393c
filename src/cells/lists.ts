import { mapInBatches } from "../core/memoize";
import { type Cell, CellError } from "./cell";
import { asCellError, refusal, within } from "./errors";
import { snakeCase } from "./names";
import { isLone, type Parameter } from "./parameter";

/** One column or one row, read whole. A bad cell refuses the list, and is named by its place. */
export function list<Value>(item: Parameter<Value>, most: number): Parameter<Value[]> {
  return {
    description: item.description,
    optional: false,
    isWhole: () => true,
    reader(name, range) {
      const [rows, columns] = [range.length, range[0].length];
      if (rows > 1 && columns > 1)
        return () =>
          refusal(`${name} must be one column or one row, but it is ${rows} x ${columns}.`);
      if (rows * columns > most) {
        const [limit, count] = [most, rows * columns].map((n) => n.toLocaleString("en-US"));
        return () => refusal(`${name} may hold at most ${limit} cells, but it holds ${count}.`);
      }
      const read = item.reader(name, range);
      const readAt = (cell: Cell, index: number): Value => {
        try {
          const value = read(cell ?? null);
          if (value instanceof CellError) throw value;
          return value;
        } catch (thrown) {
          const place = `${columns > 1 ? "In column" : "In row"} ${index + 1} of ${name}`;
          throw isLone(range) ? thrown : within(place, asCellError(thrown));
        }
      };
      const cells = range.flat();
      return () => mapInBatches(cells, "read", 500, readAt);
    },
  };
}

/** One value beside lists, where a range would not be broadcast. */
export function single<Value>(parameter: Parameter<Value>): Parameter<Value> {
  return {
    ...parameter,
    isWhole: () => true,
    reader: (name, range) =>
      isLone(range)
        ? parameter.reader(name, range)
        : () =>
            refusal(
              `${name} must be one value, but it is a range of ${range.length} x ${range[0].length}.`,
            ),
  };
}

type Row<Lists> = {
  [Key in keyof Lists]: Lists[Key] extends (infer Value)[]
    ? Value
    : NonNullable<Lists[Key]> extends (infer Value)[]
      ? Value | undefined
      : never;
};

/** The lists side by side. They must be of one length, except that one value stands for all. */
export function rowsOf<Lists extends Record<string, unknown[] | undefined>>(
  lists: Lists,
): Row<Lists>[] {
  const given = Object.entries(lists).flatMap(([key, values]) => (values ? [{ key, values }] : []));
  const [first, ...others] = given.filter(({ values }) => values.length > 1);
  const length = first?.values.length ?? 1;
  const misfit = others.find(({ values }) => values.length !== length);
  if (misfit) {
    const count = misfit.values.length;
    throw refusal(
      `${snakeCase(misfit.key)} has ${count} values, but ${snakeCase(first.key)} has ${length}, so row ` +
        `${Math.min(count, length) + 1} is incomplete. Give lists of one length, or one value for all.`,
    );
  }
  return Array.from({ length }, (_, i) => {
    const row: Record<string, unknown> = {};
    for (const { key, values } of given) row[key] = values[values.length > 1 ? i : 0];
    return row as Row<Lists>;
  });
}
