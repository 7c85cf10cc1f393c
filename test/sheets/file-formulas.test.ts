import fc from "fast-check";
import { formulaForFile, formulaFromFile } from "../../src/sheets/xlsx/file-formulas";
import { copied, rewritten } from "../../src/sheets/xlsx/formula-tokens";
import {
  withIntersections,
  withoutIntersections,
} from "../../src/sheets/xlsx/implicit-intersection";

test.each([
  ["=PATRO.OP_SHIFT(A1,0,1,1)", "_xldudf_PATRO_OP_SHIFT(A1,0,1,1)"],
  ["=IFNA(A1,\"IFNA(\")&'VAR.S('!A1", "_xlfn.IFNA(A1,\"IFNA(\")&'VAR.S('!A1"],
  ["=SORT(UNIQUE(A:A))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A:A))"],
  ["=SUM('Q1 (a)'!$D$1#)", "SUM(_xlfn.ANCHORARRAY('Q1 (a)'!$D$1))"],
  [
    "=LET(x, Rate, y, IF(Cost, {1,2}, 3), x*y)",
    "_xlfn.LET(_xlpm.x, Rate, _xlpm.y, IF(Cost, {1,2}, 3), _xlpm.x*_xlpm.y)",
  ],
  ["=@(Price)*A1:A3", "_xlfn.SINGLE(Price)*A1:A3"],
  ["=LAMBDA(n,f,f(n))", "_xlfn.LAMBDA(_xlpm.n,_xlpm.f,_xlpm.f(_xlpm.n))"],
])("%s is held in a file as %s", (typed, held) => {
  expect([formulaForFile(typed), formulaFromFile(held)]).toEqual([held, typed]);
});

test.each([
  ["=Z1+$A1+A$1+$A$1", "=AA3+$A3+B$1+$A$1"],
  ["=SUM(A:B,$A:$A,1:2,$1:$1,Q1!A1:B2)", "=SUM(B:C,$A:$A,3:4,$1:$1,Q1!B3:C4)"],
  [
    '=LOG10(A1)+1E5+ATAN2(1,2)+Tax2026_a+"A1"+Sales[Q1]+#REF!',
    '=LOG10(B3)+1E5+ATAN2(1,2)+Tax2026_a+"A1"+Sales[Q1]+#REF!',
  ],
  ["=Übersicht!A1+'A1''s'!A1", "=Übersicht!B3+'A1''s'!B3"],
])("%s, copied two down and one across, is %s", (formula, expected) => {
  expect(copied(formula, 2, 1)).toBe(expected);
});

test("cutting any text into tokens loses nothing", () => {
  const text = fc.string({ unit: fc.constantFrom(..."Aa1$:!'\"[]#(), \né😀") });
  fc.assert(fc.property(text, (formula) => rewritten(formula, () => undefined) === formula));
});

test("a file never holds an @, which Excel would have to repair", () => {
  expect(formulaForFile('=@A1:A3+@INDEX(B:B,(1))&"@"')).toBe(
    '_xlfn.SINGLE(A1:A3)+_xlfn.SINGLE(INDEX(B:B,(1)))&"@"',
  );
});

test.each([
  ["=-Price*(A:A+1)&Rate", "=-(@(Price))*(@A:A+1)&Rate"],
  ["=MIN(A1:A3,B1:B3*2)", "=MIN(A1:A3,@B1:B3*2)"],
  ["=IF(A1:A3,B1:B3,ROUND(Price,0))", "=IF(@A1:A3,@B1:B3,ROUND(@(Price),0))"],
  ['=VLOOKUP(A:A,C:D,2)&"@"', '=VLOOKUP(@A:A,C:D,2)&"@"'],
])("the ordinary formula %s takes one cell of a range, as %s", (ordinary, marked) => {
  const ranges = new Set(["PRICE"]);
  expect(withIntersections(ordinary, ranges)).toBe(marked);
  expect(withoutIntersections(marked, ranges)).toBe(ordinary);
});

test.each([
  "=SUM(IF(A1,B1:B3,C1:C3))",
  "=SUMPRODUCT(ABS(A1:A3)*(B1:B3>0))",
  "=INDEX(A1:A3,2)+SUM((A1:A3))+A1:A1",
  "=SUM(A1:A3 A2:B2)+SUM(A1:A2:INDEX(A:A,3))",
  "=PATRO.OP_SHIFT(A1:A3*2,0,1,1)",
])("the ordinary formula %s takes its ranges whole", (formula) => {
  expect(withIntersections(formula, new Set())).toBe(formula);
});

test.each([
  "SUM(_xlfn._TRO_TRAILING(A:A))",
  "_xlfn.LAMBDA(_xlpm.x,_xlop.y,IF(_xlfn.ISOMITTED(_xlpm.y),_xlpm.x,_xlpm.y))(1)",
  "_xlfn.BYROW(A1:B3,_xleta.SUM)",
  '_xlfn._xlws.PY(0,1)+_xlfn.NOT_YET_INVENTED(A1)&"_xlfn."',
  "_xlfn.LET(_xlpm.sum,2,_xlpm.Rate,Rate,SUM(A1:A2)*_xlpm.sum*_xlpm.Rate)",
  "_xlfn.LET(_xlpm.sort,2,_xlfn._xlws.SORT(A1:A2)*_xlpm.sort)",
  "_xldudf_OTHER_PRICE(A1)",
])("%s goes back into a file as it came", (held) => {
  expect(formulaForFile(formulaFromFile(held))).toBe(held);
});

test("a typed optional parameter is declared as Excel declares it", () => {
  expect(formulaForFile("=LAMBDA(x,[y],x+y)")).toBe(
    "_xlfn.LAMBDA(_xlpm.x,_xlop.y,_xlpm.x+_xlpm.y)",
  );
});
