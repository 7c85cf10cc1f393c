import { rewritten, tokensOf } from "./formula-tokens";

/** A file must mark the functions that came after Excel 2007, or Excel shows #NAME? for them. */
const NEWER_FUNCTIONS = new Set(
  `ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE
  BINOM.INV BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE
  CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT
  CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL DROP
  ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FILTER
  FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
  FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS
  GROUPBY HSTACK HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN
  ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS
  MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE
  PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI
  PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT
  REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORT SORTBY STDEV.P
  STDEV.S STOCKHISTORY SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER
  TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S
  VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(/\s+/),
);

const MARKS = /^(_xl(fn|ws)\.)+/i;

/** How Excel spells a PATRO function in a file. */
export const PATRO_IN_FILE = "_xldudf_PATRO_";

/** A typed formula as a file holds it. */
export function formulaForFile(formula: string): string {
  const variables = variablesIn(formula);
  return rewritten(withSingle(formula.slice(1)), ({ kind, prefix, body }) => {
    const upper = body.toUpperCase();
    if (upper.startsWith("_XL")) return undefined;
    if (kind === "table" && variables.has(upper)) return `_xlop.${body.slice(1, -1)}`;
    if (kind === "reference" && body.endsWith("#"))
      return `_xlfn.ANCHORARRAY(${prefix}${body.slice(0, -1)})`;
    if ((kind === "name" || kind === "call") && variables.has(upper)) return `_xlpm.${body}`;
    if (kind !== "call") return undefined;
    if (upper.startsWith("PATRO.")) return upper.replace("PATRO.", PATRO_IN_FILE);
    if (upper === "FILTER" || upper === "SORT") return `_xlfn._xlws.${upper}`;
    return NEWER_FUNCTIONS.has(upper) ? `_xlfn.${upper}` : undefined;
  });
}

/** A file holds `@A1:A9` as `SINGLE(A1:A9)`. */
function withSingle(formula: string): string {
  if (!formula.includes("@")) return formula;
  let depth = 0;
  /** How deep in brackets each `@` stands whose operand has not ended. */
  const waiting: number[] = [];
  const texts = tokensOf(formula).map(({ kind, prefix, body }, index, tokens) => {
    if (body === "@") {
      if (tokens[index + 1]?.body === "(") return "SINGLE";
      waiting.push(depth);
      return "SINGLE(";
    }
    depth += Number(body === "(") - Number(body === ")");
    if (waiting.at(-1) !== depth || kind === "call" || !body.trim()) return prefix + body;
    waiting.pop();
    return `${prefix}${body})`;
  });
  return texts.join("");
}

/** A file's formula as it was typed, but for marks that `formulaForFile` could not put back. */
export function formulaFromFile(formula: string): string {
  // A variable may be spelled as a function or a name is, and then only its mark tells them apart.
  const unmarked = new Set(
    /_xlpm\./i.test(formula)
      ? tokensOf(formula).map(({ body }) => body.toUpperCase().replace(MARKS, ""))
      : [],
  );
  const bare = rewritten(formula.replace(/^=/, ""), ({ kind, prefix, body }) => {
    if (kind !== "call" && kind !== "name") return undefined;
    // Excel may put an add-in's path before our functions, and LibreOffice lowers their case.
    const ours = kind === "call" && /^(?:_xldudf_PATRO_|PATRO\.)(\w+)$/i.exec(body);
    if (ours) return `PATRO.${ours[1].toUpperCase()}`;
    if (kind === "call" && /^_xlfn\.SINGLE$/i.test(body)) return "@";
    const name = body.replace(/^_xlpm\./i, "").replace(MARKS, "");
    const upper = name.toUpperCase();
    const comesBack = /^_xlpm\./i.test(body)
      ? !unmarked.has(upper) && !formula.toUpperCase().includes(`_XLOP.${upper}`)
      : kind === "call" && (NEWER_FUNCTIONS.has(upper) || upper === "ANCHORARRAY");
    return comesBack ? prefix + name : undefined;
  });
  return `=${bare}`.replace(
    /"[^"]*"|\bANCHORARRAY\(((?:'(?:[^']|'')+'|[^'()])+)\)/g,
    (match, corner?: string) => (corner ? `${corner}#` : match),
  );
}

/** The names that LET and LAMBDA declare, in capitals. */
export function variablesIn(formula: string): Set<string> {
  const variables = new Set<string>();
  if (!/(LET|LAMBDA)\(/i.test(formula)) return variables;
  const tokens = tokensOf(formula.toUpperCase()).filter(({ body }) => body.trim());
  const open: { call: string; commas: number }[] = [];
  tokens.forEach(({ kind, body }, index) => {
    const inner = open.at(-1);
    const [before, after] = [tokens[index - 1]?.body, tokens[index + 1]?.body];
    if (body === "(" || body === "{") open.push({ call: before, commas: 0 });
    else if (body === ")" || body === "}") open.pop();
    else if (body === "," && inner) inner.commas++;
    const declares = inner?.call === "LAMBDA" || (inner?.call === "LET" && inner.commas % 2 === 0);
    if (!declares || after !== ",") return;
    if (kind === "name") variables.add(body);
    // An optional parameter is declared as [x], and used as x.
    if (kind === "table" && inner?.call === "LAMBDA") variables.add(body).add(body.slice(1, -1));
  });
  return variables;
}
