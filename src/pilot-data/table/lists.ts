import { mentions, wordsOf } from "./header-words";
import { isMeasure, namesStores } from "./roles";
import type { Column, Roles, Table } from "./table";

/** Past experiments, one to a row: an estimate and its standard error. */
export function proposeHistory(table: Table): Roles {
  const measures = table.columns.filter(isMeasure);
  const stdErrors = measures.find(({ header }) => mentions(header, "standardError"));
  const others = measures.filter((column) => column !== stdErrors);
  const estimates =
    others.find(({ header }) => mentions(header, "estimate")) ??
    (others.length === 1 ? others[0] : undefined);
  return { estimates, stdErrors };
}

/** Headers that planners use for an input, beside its label and its key. */
const OTHER_NAMES: Record<string, string[]> = {
  sales: [
    "revenue",
    "turnover",
    "weekly sales",
    "average sales",
    "avg sales",
    "net sales",
    "rev",
    "net rev",
    "net revenue",
    "takings",
  ],
  margin: ["gross margin", "profit margin"],
  price: ["selling price", "unit price"],
  unitCost: ["cost", "cost per unit"],
  demandMean: ["demand", "mean demand", "average demand", "avg demand", "weekly demand"],
  demandSd: ["sd", "demand std dev", "std dev", "standard deviation", "swing"],
  volume: ["units", "units sold"],
  servers: ["staff", "servers", "staff on duty", "tills", "cashiers", "agents"],
  testPrice: ["tested price", "new price", "pilot price"],
  arrivals: ["customers per hour", "arrivals per hour", "calls per hour", "calls an hour"],
  minutesEach: ["minutes per customer", "service minutes", "minutes per call"],
  wage: ["hourly wage", "wage per hour", "hourly rate"],
  openHours: ["hours open", "trading hours"],
  reviewTime: ["review period", "order cycle", "order interval"],
  serviceLevel: ["target service level", "cycle service level"],
  caseSize: ["case pack", "pack size", "units per case"],
};

/** Whole headers. "GM" with no % may be money, and a plain "Cost" is a unit's. */
const OTHER_FORMS: Record<string, RegExp> = {
  margin: /^(?:g[mp]|gross profit|(?:gross )?margin)[ _(]*(?:%|pct|percent|rate)\)?$/i,
  storeCost:
    /^(?:capex|(?:re-?fit|fit[ -]?out|roll[ -]?out|set[ -]?up|install(?:ation)?|conversion|one[ -]off)[ _]costs?)(?:\P{L}*| \(.*\))$/iu,
};

/** A list of stores. A column is taken only if its header names the input, never on a likeness. */
export function proposeStoreList(table: Table, specs: { key: string; label: string }[]): Roles {
  const phrase = (text: string): string => wordsOf(text.replace(/\(.*\)/, "")).join(" ");
  const columnFor = ({ key, label }: (typeof specs)[number]): Column | undefined => {
    const names = [key, label, ...(OTHER_NAMES[key] ?? [])].map(phrase);
    return table.columns.find(
      ({ numeric, header }) =>
        numeric && (names.includes(phrase(header)) || OTHER_FORMS[key]?.test(header)),
    );
  };
  return {
    names: table.columns.find(namesStores) ?? table.columns.find((column) => !column.numeric),
    // A cost in a store's row is that store's own, and the chain's is paid on top of it.
    ...Object.fromEntries(
      specs.filter(({ key }) => key !== "rolloutCost").map((spec) => [spec.key, columnFor(spec)]),
    ),
  };
}
