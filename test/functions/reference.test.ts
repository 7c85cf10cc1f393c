import { readFileSync } from "node:fs";
import { referencePage, REFERENCE_PATH } from "../../src/build/reference-page";
import { functionsMetadata } from "../../src/functions/metadata";
import { FUNCTIONS } from "../../src/functions/table";
import { call } from "../support/calls";
import { evaluate, printedLike } from "../support/formula";

describe.each(FUNCTIONS.map((each) => [each.name, each] as const))("%s", (_, definition) => {
  test("has help on one line that Excel will not cut off", () => {
    const { parameters, fields, examples } = definition;
    for (const { description } of [definition, ...parameters, ...fields])
      expect(description).toMatch(/^.{10,128}$/);
    expect(examples.length).toBeGreaterThan(0);
  });

  test("names some choices of an argument in its help, since Excel offers no list", () => {
    for (const { description, choices } of definition.parameters) {
      const named = choices?.filter(({ name }) => description.includes(`"${name}"`));
      if (named) expect([description, named.length > 1]).toEqual([description, true]);
    }
  });

  test("has no required argument after an optional one", () => {
    expect(definition.parameters.map(({ optional }) => Number(optional)).join("")).toMatch(
      /^0+1*$/,
    );
  });

  test.each(definition.examples)("gives $result for $formula", async ({ formula, result }) => {
    expect(printedLike(result, await evaluate(formula, call))).toBe(result);
  });
});

test("docs/functions.md is what `npm run docs` writes", async () => {
  expect(readFileSync(REFERENCE_PATH, "utf8")).toBe(await referencePage());
});

test("the metadata lets errors in, and declares neither data types nor custom enums", () => {
  const metadata: any = functionsMetadata("https://example.com/patro/");
  expect(Object.keys(metadata)).toEqual(["allowErrorForDataTypeAny", "functions"]);
  expect(JSON.stringify(metadata)).not.toMatch(/customEnumId/);
  const compare = metadata.functions.find(({ id }) => id === "COMPARE");
  expect(compare.helpUrl).toBe("https://example.com/patro/help/compare.html");
});
