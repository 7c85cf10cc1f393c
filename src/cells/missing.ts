import { type Cell, CellError } from "./cell";

/** What people and their programs write where there is no value. */
const MARKER =
  /^(?:[#<(]?(?:n[./ ]?a\.?|null|nan|nil|none|missing|blank|empty|not available|no data)[>)]?|\((?:leer|vide|en blanco|em branco|vuoto|leeg|tom)\)|\\n|[\p{Pd}−]{1,3}|\.{1,3}|\?|)$/iu;

/** A blank, `#N/A`, or a marker such as `NA`, `n/a`, `null` or `-`. */
export function isMissing(cell: Cell): boolean {
  if (typeof cell === "string")
    return MARKER.test(
      cell
        .replace(/\p{Cf}/gu, "")
        .normalize("NFKC")
        .trim(),
    );
  return cell === null || (cell instanceof CellError && cell.code === "#N/A");
}
