/** Numbers stored as text, read as people type them. Any text gives its plain value or a refusal. */

export type DecimalSeparator = "." | ",";
export type ParsedNumber = number | "ambiguous" | "not a number";

/** The value under each decimal separator that fits the text, and its currency or percent sign. */
interface Candidates extends Partial<Record<DecimalSeparator, number>> {
  unit: string;
}

const LONGEST = 100;

/** Cents are left out: "50¢" could stand for 50 or for 0.5. */
const SYMBOL = String.raw`(?:US|AU?|CA?|NZ|HK|SG?|R|MX|NT|CN|JP)?(?!¢)\p{Sc}|[円元원]`;
const CODE =
  "USD|EUR|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|HKD|SGD|SEK|NOK|DKK|PLN|CZK|HUF|RON|BRL|MXN|ZAR|KRW|AED";
const SHORT_NAME = "[kK]r|Rs|Fr|Rp|RM|zł|Kč|Ft|lei|руб";
/** Letters that run straight into plain digits, as in "KR100" or "CAD-12", are a product code. */
const UNIT_BEFORE = String.raw`%|${SYMBOL}|(?:${CODE})(?= |-?\d+[.,']\d)|(?:${SHORT_NAME})[. ]`;
const UNIT_AFTER = String.raw`%|${SYMBOL}|${CODE}|(?:${SHORT_NAME})\.?`;
const FORM = new RegExp(
  String.raw`^([(+\- ]*)(?:(${UNIT_BEFORE})([(+\- ]*))?` +
    String.raw`([.,]?\d(?:[\d.,' ]*\d)?)(?:[eE]([+-]?\d{1,3})|([.,])--?|(\.))?` +
    String.raw`([)\- ]*)(?:(${UNIT_AFTER})([)\- ]*))?$`,
  "u",
);

const POINT_CURRENCY = /^(?:(?:US|AU?|NZ|HK|SG?)?\$|[£¥₹₩])$/;

const UNGROUPED = { ".": /^\d*(?:\.\d+)?$/, ",": /^\d*(?:,\d+)?$/ };
/** Thousands, with one mark throughout; or India's lakhs and crores. */
const GROUPED = {
  ".": /^(?:[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/,
  ",": /^[1-9]\d{0,2}([.' ])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};

/** `decimalSeparator` only settles a form such as "1,234", which can be read both ways. */
export function readTypedNumber(text: string, decimalSeparator?: DecimalSeparator): ParsedNumber {
  return chosen(candidatesOf(text), decimalSeparator);
}

/** Reads the texts of one range, and learns from them which decimal separator the range uses. */
export class TypedNumbers {
  /** The currencies and percent signs seen. */
  readonly units = new Set<string>();
  /** The decimal separators that some text could only be read with. */
  readonly separators = new Set<DecimalSeparator>();

  read(text: string): ParsedNumber {
    const candidates = candidatesOf(text);
    if (candidates) {
      if (candidates[","] === undefined) this.separators.add(".");
      if (candidates["."] === undefined) this.separators.add(",");
      if (candidates.unit) this.units.add(candidates.unit);
    }
    return chosen(candidates);
  }

  /** For an ambiguous text, once all the others have been read. */
  settle(text: string): ParsedNumber {
    const [separator, rival] = this.separators;
    return readTypedNumber(text, rival ? undefined : separator);
  }
}

function chosen(candidates: Candidates | undefined, separator?: DecimalSeparator): ParsedNumber {
  const [point, comma] = [candidates?.["."], candidates?.[","]];
  if (point === undefined || comma === undefined || point === comma) {
    return point ?? comma ?? "not a number";
  }
  return separator ? (separator === "." ? point : comma) : "ambiguous";
}

function candidatesOf(text: string): Candidates | undefined {
  const trimmed = text.trim();
  const parts = trimmed.length <= LONGEST && FORM.exec(plainCharacters(trimmed).replace(/^'/, ""));
  if (!parts) return undefined;
  const [, first, before = "", second = "", digits, exponent, dash, period] = parts;
  const [third, after = "", fourth = ""] = parts.slice(8);
  const signs = (first + second + third + fourth).replaceAll(" ", "");
  const percent = before === "%" || after === "%";
  if (!["", "+", "-", "()"].includes(signs) || (percent && before && after)) return undefined;

  // "12,-" and "12." are whole amounts: the dash stands for no cents, not for a minus.
  const body = (dash ?? period) ? `${digits}${dash ?? period}0` : digits;
  const sign = signs === "-" || signs === "()" ? "-" : "";
  const power = Number(exponent ?? 0) - (percent ? 2 : 0);
  const under = (separator: DecimalSeparator): number | undefined => {
    if (!UNGROUPED[separator].test(body) && (exponent || !GROUPED[separator].test(body)))
      return undefined;
    const [whole, fraction = "0"] = body.split(separator);
    const value = Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}e${power}`);
    return Number.isFinite(value) ? value + 0 : undefined;
  };
  const candidates = { ".": under("."), ",": under(","), unit: (before || after).trim() };
  // Where these signs stand before an amount, a comma is never the decimal mark.
  if (candidates["."] !== undefined && digits.includes(",") && POINT_CURRENCY.test(before))
    candidates[","] = undefined;
  return candidates["."] === undefined && candidates[","] === undefined ? undefined : candidates;
}

/** Unicode's own compatibility forms go too far: they would turn "10²" into 102. */
function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/[！-～￠-￦]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[−‐‑‒–—﹣]/g, "-")
    .replace(/[’٬]/g, "'")
    .replace(/٫/g, ".")
    .replace(/٪/g, "%")
    .replace(/\p{Zs}/gu, " ")
    .trim();
}
