/** Gives the spreadsheet time to finish add-in functions, of which it sends no notice. */
export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
