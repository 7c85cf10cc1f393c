import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { periodsPerYear, withHorizonIn } from "../../decision/horizon";
import { listsHorizon } from "../../scenario/inputs/specs";
import { Remark } from "../controls/layout";
import { useSession } from "../session";

/** Switches the payback horizon between periods and years. */
export function HorizonUnit(): ReactElement | null {
  const { answer, composition, change } = useSession();
  const { scenario } = composition;
  if (listsHorizon(scenario.economics)) return null;
  const inYears = !scenario.horizon?.inYears;
  const perYear = periodsPerYear(scenario, answer);
  return (
    <Remark>
      <Link
        inline
        style={{ font: "inherit" }}
        onClick={() => change((now) => withHorizonIn(now, inYears, perYear))}
      >
        Give the horizon in {inYears ? "years" : "periods"}
      </Link>
    </Remark>
  );
}
