import { FUNCTIONS } from "./table";

/** A function's help page, from the top of the site. */
export function helpPath(name: string): string {
  return `help/${name.toLowerCase()}.html`;
}

/**
 * The content of functions.json. Every argument is a matrix of any type, so that ranges, blanks,
 * text and errors all reach our own rules. It declares no custom enums, which are reported to keep
 * all functions from installing in a second workbook. Excel 2021 is reported to crash with both
 * `allowCustomDataForDataTypeAny` and `allowErrorForDataTypeAny` on. Whether the second alone is
 * safe there is unknown, but without it one #N/A in a pilot's data would fail the whole call.
 */
export function functionsMetadata(baseUrl: string): object {
  const base = baseUrl.replace(/\/$/, "");
  return {
    allowErrorForDataTypeAny: true,
    functions: FUNCTIONS.map(({ name, description, parameters }) => ({
      id: name,
      name,
      description,
      helpUrl: `${base}/${helpPath(name)}`,
      parameters: parameters.map((parameter) => ({
        name: parameter.name,
        description: parameter.description,
        type: "any",
        dimensionality: "matrix",
        optional: parameter.optional || undefined,
      })),
      result: { type: "any", dimensionality: "matrix" },
      options: { cancelable: true },
    })),
  };
}
