import fc from "fast-check";
import { readTypedNumber } from "../../src/cells/typed-number";

test.each([
  [" 12.5 ", 12.5],
  ["1,234.50", 1234.5],
  ["1.234,50", 1234.5],
  ["12,5", 12.5],
  ["1 234,5", 1234.5],
  ["1\u202f234\u202f567", 1234567],
  ["1’234.5", 1234.5],
  ["12,34,567.8", 1234567.8],
  ["1,234,567", 1234567],
  ["0,125", 0.125],
  ["1234.567", 1234.567],
  [".5", 0.5],
  ["12.", 12],
  ["+7", 7],
  ["'42", 42],
  ["$1,234.50", 1234.5],
  ["12 €", 12],
  ["-$5", -5],
  ["$-5", -5],
  ["($1,234.50)", -1234.5],
  ["$ (12.50)", -12.5],
  ["R$ 1.234,5", 1234.5],
  ["CHF 12.-", 12],
  ["1.234,- €", 1234],
  ["Rs.500", 500],
  ["12 kr", 12],
  ["EUR 3", 3],
  ["5%", 0.05],
  ["7,1 %", 0.071],
  ["(5%)", -0.05],
  ["(12.5)", -12.5],
  ["−3", -3],
  ["12.5-", -12.5],
  ["1.234E+05", 123400],
  ["1,5e-3", 0.0015],
  ["１２．５", 12.5],
  ["١٢٫٥", 12.5],
  ["\u200e-4\ufeff", -4],
])("%j is %d", (text, number) => expect(readTypedNumber(text)).toBe(number));

test.each([
  "",
  "-",
  "$",
  "e5",
  "2024-01-05",
  "5/1/2024",
  "01.02.2024",
  "1.2.24",
  "1.2.",
  "12:30",
  "1/2",
  "12-34",
  "A123",
  "123A",
  "KR100",
  "CAD-12",
  "0x10",
  "1_000",
  "1 2",
  "12 34",
  "1,23,4",
  "1,2345.6",
  "1,234 567",
  "--5",
  "(-5)",
  "(5",
  "-5-",
  "5k",
  "1.2M",
  "50¢",
  "5‰",
  "$5%",
  "10²",
  "1½",
  "<5",
  "~5",
  "5 kg",
  "Infinity",
  "NaN",
  "1e999",
  "TRUE",
])("%j is not a number", (text) => expect(readTypedNumber(text)).toBe("not a number"));

test.each(["$39,111", "£39,111", "US$ 39,111"])("the comma of %j marks thousands", (text) =>
  expect(readTypedNumber(text)).toBe(39111),
);

test.each(["1,234", "1.234", "€12,500", "R$12,500", "(100.000)"])(
  "%j is ambiguous until a separator is known",
  (text) => {
    expect(readTypedNumber(text)).toBe("ambiguous");
    const readings = [".", ","].map((separator: any) =>
      Math.abs(readTypedNumber(text, separator) as number),
    );
    expect(Math.max(...readings) / Math.min(...readings)).toBeCloseTo(1000, 9);
  },
);

test("whatever Intl writes in a locale is read as its value or called ambiguous", () => {
  const locales = [
    "en-US",
    "de-DE",
    "fr-FR",
    "de-CH",
    "en-IN",
    "sv-SE",
    "pt-BR",
    "nl-NL",
    "ja-JP",
    "pl-PL",
    "ar-EG",
    "es-ES",
  ];
  const styles = [
    {},
    { style: "percent" },
    { style: "currency", currency: "EUR", currencySign: "accounting" },
  ];
  const drawn = [
    fc.integer({ min: -2e9, max: 2e9 }),
    fc.nat(4),
    fc.constantFrom(...locales),
    fc.constantFrom<any>(...styles),
  ] as const;
  fc.assert(
    fc.property(...drawn, (digits, decimals, locale, style) => {
      const number = Number(`${digits}e-${decimals + (style.style === "percent" ? 2 : 0)}`);
      const text = number.toLocaleString(locale, {
        ...style,
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      });
      const reading = readTypedNumber(text);
      if (reading === "ambiguous")
        expect(text).toMatch(/^\P{Nd}*\p{Nd}{1,3}[.,٫]\p{Nd}{3}\P{Nd}*$/u);
      // Switzerland's "EUR-12" cannot be told from a product code.
      else if (!/^EUR-\d+$/.test(text)) expect([text, reading]).toEqual([text, number]);
    }),
    { seed: 3, numRuns: 3000 },
  );
});

test("mangled text gives a refusal, or a number made of its own digits", () => {
  const pieces = fc.constantFrom(..."00112359..,, '-+()%$€e", "kr", "\u00a0", "/", "x");
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 9 }), (text) => {
      const reading = readTypedNumber(text);
      if (typeof reading !== "number")
        return expect(["ambiguous", "not a number"]).toContain(reading);
      const significant = (digits) =>
        digits
          .split("e")[0]
          .replace(/\D/g, "")
          .replace(/^0+|0+$/g, "");
      // A tiny exponent leaves nothing of the digits.
      if (!/e-\d{3}/.test(text))
        expect(significant(reading.toExponential())).toBe(significant(text));
      if (reading < 0) expect(text).toMatch(/[-(]/);
    }),
    { seed: 4, numRuns: 20_000 },
  );
});

test("a cell full of digits, spaces or brackets is refused without a search", () => {
  for (const piece of ["1", "1 ", "( ", "1,", "- "])
    expect(readTypedNumber(`${piece.repeat(16_000)}x`)).toBe("not a number");
});
