/** Whether two values would be saved alike. The order of their keys counts. */
export function sameJson(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
