import { CellError, type Cell } from "../../cells/cell";
import type { PlacedRange } from "../../cells/data-range";
import { excel, joined } from "../../formula/excel";
import { data, type Expression } from "../../formula/expression";

/** Of a text, this many characters at its end count, and its length. */
const CHARACTERS = 12;
/** A longer range gets fewer and simpler sums, so that the sheet stays quick. */
const MOST_TEXTS = 20_000;

/** A sum over some cells as a formula, and the same sum of what they hold now. */
type Sum = [formula: Expression, of: (cell: Cell) => number];

/** TRUE once any of the cells has changed. Unless their `order` counts, sorting them is no change. */
export function differs(range: PlacedRange, order: boolean, numbers = true): Expression {
  const { area, values } = range;
  const cells = data("Cells", range);
  const all = values.flat();
  const asNumber = (cell: Cell): number => (typeof cell === "number" ? cell : 0);
  const weightAt = (index: number): number =>
    order ? 1 + Math.floor(index / area.columns) + (index % area.columns) / 64 : 1;
  const isOff = ([formula, of]: Sum, weight = weightAt): Expression => {
    const terms = all.map((cell, index) => of(cell) * weight(index));
    const slack = 1e-12 * terms.reduce((sum, term) => sum + Math.abs(term), 0);
    return excel`ABS(${formula}-${terms.reduce((a, b) => a + b, 0)})>${Number(slack.toPrecision(1))}`;
  };
  // One error would spoil every sum but this.
  if (all.some((cell) => cell instanceof CellError))
    return isOff([excel`SUMIF(${cells},">0")+SUMIF(${cells},"<0")`, asNumber], () => 1);

  const corner = data("Corner", { values: [], area: { ...area, rows: 1, columns: 1 } });
  const down = excel`ROW(${cells})-(ROW(${corner})-1)`;
  const across = area.columns > 1 ? excel`${down}+(COLUMN(${cells})-COLUMN(${corner}))/64` : down;
  const weights = order ? across : 1;
  const weighted = (each: Expression): Expression => excel`SUMPRODUCT(${each}*${weights})`;
  const texts = all.filter((cell) => typeof cell === "string");
  const spelt = all.length <= MOST_TEXTS;
  const hasEmoji = /[\u{10000}-\u{10ffff}]/u.test(texts.join());
  const anyOff = (tests: Expression[]): Expression => excel`${joined("+", [0, ...tests])}>0`;
  const isPurely = (type: string): boolean =>
    all.every((cell) => cell === null || typeof cell === type);
  const unweighted = (sum: Sum): Expression => isOff(sum, () => 1);
  const count: Sum = [excel`COUNT(${cells})`, (cell) => Number(typeof cell === "number")];
  if (!spelt && numbers && order && isPurely("number")) {
    const filled: Sum = [excel`COUNTA(${cells})`, count[1]];
    const plain = [count, filled, [excel`SUM(${cells})`, asNumber] as Sum].map(unweighted);
    return anyOff([...plain, isOff([excel`SUMPRODUCT(${cells},${weights})`, asNumber])]);
  }
  if (!spelt && isPurely("string") && !hasEmoji) {
    // By their lengths alone, Before and During would be the same.
    const ending = excel`LEN(${cells})+UNICODE(RIGHT(" "&${cells},1))`;
    const ofEnding = (cell: Cell): number => {
      const text = ` ${(cell as string | null) ?? ""}`;
      return text.length - 1 + text.charCodeAt(text.length - 1);
    };
    const sum = order ? excel`SUMPRODUCT(${ending},${weights})` : excel`SUMPRODUCT(${ending})`;
    // S1203 may be corrected to S1303. Weighted by row, this sum would outgrow a number's digits.
    const [letters, ofLetters] = spelling(cells, texts);
    const written: Sum = [
      excel`SUMPRODUCT(${letters})`,
      (cell) => ofLetters((cell as string | null) ?? ""),
    ];
    return anyOff([unweighted(count), unweighted(written), isOff([sum, ofEnding])]);
  }
  const [ofText, textSum] = spelling(cells, spelt ? texts : []);

  // Spreadsheets differ on the length of an emoji, and on whether TRUE is a number.
  const hasFlags = all.some((cell) => typeof cell === "boolean");
  const sums: Sum[] = [
    hasEmoji
      ? [weighted(excel`ISTEXT(${cells})`), (cell) => Number(typeof cell === "string")]
      : [
          weighted(excel`ISTEXT(${cells})*${ofText}`),
          (cell) => (typeof cell === "string" ? textSum(cell) : 0),
        ],
  ];
  if (numbers && !hasFlags) {
    sums.push([order ? excel`SUMPRODUCT(${cells},${weights})` : excel`SUM(${cells})`, asNumber]);
    sums.push([weighted(excel`ISNUMBER(${cells})`), (cell) => Number(typeof cell === "number")]);
  }
  if (hasFlags) sums.push([weighted(excel`(${cells}=TRUE)`), (cell) => Number(cell === true)]);
  return anyOff(sums.map((sum) => isOff(sum)));
}

/** A number for each text, from its length and as many of its last characters as `texts` have. */
function spelling(cells: Expression, texts: string[]): [Expression, (text: string) => number] {
  const longest = texts.reduce((most, text) => Math.max(most, text.length), 0);
  const places = Array.from({ length: Math.min(CHARACTERS, longest) }, (_, i) => i + 1);
  const padded = excel`REPT(" ",${CHARACTERS})&${cells}`;
  const ofText = joined("+", [
    excel`LEN(${cells})`,
    ...places.map((place) => excel`${place * place + 1}*(UNICODE(RIGHT(${padded},${place}))-32)`),
  ]);
  const textSum = (text: string): number =>
    places.reduce(
      (sum, place) => sum + (place * place + 1) * ((text.at(-place) ?? " ").charCodeAt(0) - 32),
      text.length,
    );
  return [ofText, textSum];
}
