import type { Style } from "../../layout/styles";
import type { Element } from "./xml";

const ACCOUNTING = (digits: string, sign = ""): string =>
  `_(${sign}* ${digits}_);_(${sign}* (${digits});_(${sign}* "-"_);_(@_)`;

/** The formats that a file gives by number alone. Excel shows 14 and 22 in the user's own order. */
const BUILT_IN: Record<string, string | undefined> = {
  ...{ 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00" },
  ...{ 5: "$#,##0_);($#,##0)", 6: "$#,##0_);[Red]($#,##0)", 7: "$#,##0.00_);($#,##0.00)" },
  ...{ 8: "$#,##0.00_);[Red]($#,##0.00)", 12: "# ?/?", 13: "# ??/??", 14: "yyyy-mm-dd" },
  ...{ 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM" },
  ...{ 20: "h:mm", 21: "h:mm:ss", 22: "yyyy-mm-dd h:mm", 32: "h:mm", 33: "h:mm:ss" },
  ...{ 37: "#,##0_);(#,##0)", 38: "#,##0_);[Red](#,##0)", 39: "#,##0.00_);(#,##0.00)" },
  ...{ 40: "#,##0.00_);[Red](#,##0.00)", 41: ACCOUNTING("#,##0"), 42: ACCOUNTING("#,##0", "$") },
  ...{ 43: ACCOUNTING("#,##0.00"), 44: ACCOUNTING("#,##0.00", "$"), 45: "mm:ss" },
  ...{ 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0", 49: "@" },
};
const isEastAsianDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

/** Cells number the theme's colours in another order than the theme lists them. */
const THEME_ORDER = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6".split(" ");

/** Each style that a cell can name by its number. One that changes nothing is `undefined`. */
export function readStyles(root: Element, theme?: Element): (Style | undefined)[] {
  const list = (name: string): Element[] => root.child(name)?.children ?? [];
  const codes = new Map(
    list("numFmts").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  const sizeOf = (font?: Element): number => Number(font?.child("sz")?.attributes.val);

  return list("cellXfs").map((format) => {
    const { numFmtId = "0", fontId = 0, fillId = 0, borderId = 0 } = format.attributes;
    const font = list("fonts").at(Number(fontId));
    const isOn = (name: string): true | undefined =>
      (font?.child(name) && !/^(0|false)$/.test(font.child(name)!.attributes.val ?? "")) ||
      undefined;
    const pattern = list("fills").at(Number(fillId))?.child("patternFill");
    const solid = pattern?.attributes.patternType === "solid";
    const fill = solid ? colourOf(pattern.child("fgColor"), theme) : undefined;
    const fontColour = colourOf(font?.child("color"), theme);
    const alignment = format.child("alignment");
    const { horizontal, vertical, indent } = alignment?.attributes ?? {};
    const code =
      codes.get(numFmtId) ?? BUILT_IN[numFmtId] ?? (isEastAsianDate(+numFmtId) ? BUILT_IN[14] : "");
    const style: Style = {
      numberFormat: code && code.toLowerCase() !== "general" ? code : undefined,
      bold: isOn("b"),
      italic: isOn("i"),
      fontSize: (sizeOf(font) !== sizeOf(list("fonts")[0]) && sizeOf(font)) || undefined,
      // Light text would vanish without the fill that it stood on.
      fontColour: fontColour === "#000000" || (solid && !fill) ? undefined : fontColour,
      fill,
      align: (["left", "center", "right"] as const).find((each) => each === horizontal),
      verticalAlign: (["top", "center"] as const).find((each) => each === vertical),
      indent: Number(indent) || undefined,
      wrap: alignment?.has("wrapText") || undefined,
      border: borderOf(list("borders").at(Number(borderId)), theme),
    };
    const set = Object.entries(style).filter(([, value]) => value !== undefined);
    return set.length > 0 ? Object.fromEntries(set) : undefined;
  });
}

/** Whether a number format shows a day, a month or a year, and not just a time. */
export function showsDate(format = ""): boolean {
  return /[dy]|mmm/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""));
}

export function colourOf(colour?: Element, theme?: Element): string | undefined {
  const { rgb, theme: index, tint = 0 } = colour?.attributes ?? {};
  const named = theme?.all(THEME_ORDER[Number(index)])[0]?.children[0]?.attributes;
  const hex = /[\dA-F]{6}$/i.exec(rgb ?? named?.lastClr ?? named?.val ?? "")?.[0];
  // A tint mixes in white, or below zero black.
  const tinted = (pair: string): string => {
    const level = parseInt(pair, 16) * (1 - Math.abs(+tint)) + 255 * Math.max(+tint, 0);
    return Math.round(level).toString(16).padStart(2, "0");
  };
  return hex && `#${hex.replace(/../g, tinted).toUpperCase()}`;
}

function borderOf(border?: Element, theme?: Element): Style["border"] {
  const isDrawn = (side: string): boolean =>
    (border?.child(side)?.attributes.style ?? "none") !== "none";
  if (!isDrawn("bottom")) return undefined;
  return {
    sides: ["top", "left", "right"].every(isDrawn) ? "all" : "bottom",
    colour: colourOf(border!.child("bottom")!.child("color"), theme) ?? "#000000",
  };
}
