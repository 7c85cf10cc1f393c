import { builtSurface, recordedSurface } from "./surface";

const without = (all: string[], some: string[]) => all.filter((each) => !some.includes(each));
let surface: string[];

beforeAll(async () => {
  surface = await builtSurface();
});

test("everything that a release has promised still holds", () => {
  expect(without(recordedSurface(), surface)).toEqual([]);
});

test("nothing is public until `npx tsx test/compatibility/record.ts` has recorded it", () => {
  expect(without(surface, recordedSurface())).toEqual([]);
});
