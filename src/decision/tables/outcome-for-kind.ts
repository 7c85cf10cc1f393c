import { mentions } from "../../pilot-data/table/header-words";
import { outcomesIn } from "../../pilot-data/table/outcomes";
import { rolesOf, type Table } from "../../pilot-data/table/table";
import { designNamed } from "../../pilot-data/designs";
import type { Kind } from "../record/record";
import { withRival, type PilotSetup } from "./pilot-choice";

/** A proposal prefers money. A decision about stock, staff or a price is measured in units or minutes. */
export function withOutcomeFor<Setup extends PilotSetup>(
  kind: Kind,
  table: Table,
  setup: Setup,
): Setup {
  const { roles: parts } = designNamed(setup.design);
  const isOpen =
    parts.some(({ key }) => key === "outcome") && setup.chosen?.includes("outcome") === false;
  if (kind === "salesLift" || kind === "ownModel" || !isOpen || setup.planned) return setup;
  const roles = rolesOf(table, setup.columns);
  const physical = outcomesIn(table, roles).filter(
    ({ column, figure }) => figure === "result" && mentions(column.header, "physical"),
  );
  if (physical.length !== 1 || physical[0].column === roles.outcome) return setup;
  return { ...setup, columns: withRival(table, setup, "outcome", physical[0].column).columns };
}
