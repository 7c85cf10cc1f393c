import { isYear } from "../headers";

const WORDS = {
  outcome:
    "sales revenue demand demanded units sold volume orders outcome result turnover takings " +
    "minutes seconds time duration spend purchases purchase quantity qty total grandtotal " +
    "rev sls gmv margin profit umsatz absatz ventes ventas vendite omzet response kpi",
  /** What the presets measure, as against money. */
  physical:
    "units sold volume demand demanded quantity qty orders minutes seconds duration absatz menge unidades",
  sales:
    "sales revenue revenues rev sls gmv turnover takings umsatz erlös ventes ventas ingresos vendite fatturato omzet vendas",
  /** Money from which the cost of the goods has already been taken. */
  profit:
    "margin profit gp gm contribution ebitda marge margen margine gewinn deckungsbeitrag rohertrag",
  /** What the business set or met with, and not what came of it. */
  input:
    "cost costs cogs expense expenses ad ads advertising marketing media price prices discount markdown tax vat " +
    "staff headcount wage wages rent stock inventory rank temperature temp rain rainfall weather " +
    "kosten preis coût prix coste costo precio",
  /** Not what happened, but what was hoped for or worked out from it. */
  derived:
    "budget target forecast plan planned goal vs variance change growth index pct percent " +
    "ytd qtd mtd cumulative cum running",
  group:
    "group arm treatment treated treat variant promo promotion test pilot trial condition cell cohort " +
    "control campaign assignment assigned version variation bucket experiment ab gruppe groupe grupo gruppo aktion",
  store:
    "store shop location branch site outlet restaurant dma cafe café depot pharmacy " +
    "filiale magasin tienda negozio winkel loja",
  product: "product products sku item article artikel produkt produit producto",
  identifier: "id no nr code key index rownames row",
  /** Says something about a store without naming it. */
  attribute: "age size type format area sqft count tier class name",
  /** Says what a customer or a product is, so that "Age group" is no arm. */
  trait: "age gender sex income customer product device browser category size",
  region:
    "region market district territory area zone cluster city town state province county country dma",
  time:
    "week wk day date month year quarter period phase " +
    "kw woche datum monat jahr semaine mois semana fecha mes periode periodo settimana",
  start:
    "start started starts live launch launched golive rollout began begin first beginn début inicio inizio",
  end: "end ends ended stop stopped until finish finished to till through removed bis ende fin hasta",
  block: "pair pairs match matched block stratum strata twin",
  before: "before pre baseline prior previous last ly py earlier",
  after: "after post during current ty",
  estimate: "estimate effect lift uplift result difference diff yi",
  standardError: "se sei error stderr err sem",
  mean: "mean average avg mittelwert moyenne media",
  spread:
    "sd std stdev stddev deviation dev variance var sigma standardabweichung écart desviación",
  size: "n count size number observations obs stores",
  trials:
    "visitors visit visits users sessions trials impressions customers exposed sent recipients shoppers footfall traffic views n participants shown assigned delivered besucher visiteurs visitas",
  successes:
    "conversions conversion converted successes purchase purchases purchased orders clicks clicked buyers bought signups responses redeemed redemptions transactions accepted retained retention subscribed bookings installs käufe bestellungen",
  rate: "rate share percent pct cvr ctr",
};

export type Topic = keyof typeof WORDS;

/** `SalesInThousands`, `sales_in_thousands` and `Sales (in thousands)` give the same words. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase();
  return spaced.match(/\p{L}+|\d+/gu) ?? [];
}

/** German and Dutch run words together, as in "Enddatum" and "Nettoumsatz". */
const COMPOUND = /(?=(?:datum|woche|umsatz|omzet|kosten)$)/;

export function mentions(text: string, topic: Topic): boolean {
  const known = WORDS[topic].split(" ");
  return wordsOf(text)
    .flatMap((word) => word.split(COMPOUND))
    .some((word) => known.includes(word));
}

/** The header without the words that date it, so that `fullBefore` pairs with `fullAfter`. */
export function undated(header: string): string {
  const dates = (word: string): boolean =>
    mentions(word, "before") || mentions(word, "after") || /^(\d{4}|this|year|pilot)$/.test(word);
  return wordsOf(header)
    .filter((word) => !dates(word))
    .join(" ");
}

const MONTH =
  /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?$/;

/** What is left of a header such as `Wk 3` or `Units Feb` without its period, if it has one. */
export function withoutPeriod(header: string): string | undefined {
  const words = wordsOf(header);
  const rest = words.filter((word) => !/^\d\d?$/.test(word) && !MONTH.test(word));
  return rest.length < words.length ? rest.join(" ") : undefined;
}

/** The year in a header such as `Sales 2024`. */
export function yearIn(header: string): number | undefined {
  const year = wordsOf(header).find(isYear);
  return year === undefined ? undefined : Number(year);
}

/** What Excel puts over a PivotTable's rows, whatever they are. */
export function isPivotHeader(header: string): boolean {
  return /^(?:row labels|zeilenbeschriftungen|étiquettes de lignes|etiquetas de fila|etichette di riga|rijlabels|rótulos de linha|radetiketter|etykiety wierszy|названия строк|行标签|行ラベル)(?: \(.*\))?$/i.test(
    header,
  );
}
