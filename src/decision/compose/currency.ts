import { currencyIn, symbolOf, type Currency } from "../../cells/currency";
import { warning } from "../../core/diagnostic";
import type { Composer } from "./composer";

/** That of the linked cells or else, since a table may hold other money too, of the tables if they agree. */
export function currencyOfCells(composer: Composer): Currency | undefined {
  const readings = [...composer.readings.values()].filter((reading) => reading !== null);
  const [linked, tabled] = [true, false].map((isOneCell) => {
    const found = readings
      .filter(({ area }) => (area.rows * area.columns === 1) === isOneCell)
      .flatMap(({ shown }) => shown.flatMap((text) => currencyIn(text) ?? []));
    return new Map(found.map((currency) => [symbolOf(currency), currency]));
  });
  if (linked.size > 1) {
    const message = `The linked cells are in ${[...linked.keys()].join(" and ")}. Nothing is converted, so give all money in one currency.`;
    composer.report("answer", warning("mixed-currencies", message));
  }
  const [currency, rival] = (linked.size > 0 ? linked : tabled).values();
  return rival ? undefined : currency;
}
