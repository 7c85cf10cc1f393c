import type { ReactElement, ReactNode } from "react";
import { addressOf } from "../../cells/area";
import { findDataTable, hasQuantities } from "../../sampling/data-table";
import { optionsOf, Radios } from "../controls/choices";
import { Diagnostics } from "../controls/diagnostics";
import { Remark } from "../controls/layout";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { ModelCells } from "./model-cells";
import { Sampling } from "./sampling";
import { useModel } from "./use-model";

const SOURCES = optionsOf({
  cells: "In formulas: I will point at their cells",
  table: "In a Data Table that I already have",
});
const DIRECTIONS = optionsOf({ across: "Along its first row", down: "Down its first column" });
const CHOOSABLE = optionsOf({
  any: "Any value, also between the table's decisions",
  listed: "Only its decisions, such as whole staff or pallets",
});

/** `children` ask for the rollout's size and cost, which sampling needs to find the break-even. */
export function OwnModel({ children }: { children: ReactNode }): ReactElement {
  const [model, patch] = useModel();
  return (
    <>
      <Radios
        label="Where is your profit worked out?"
        options={SOURCES}
        value={model.source}
        onChange={(source) => patch({ source })}
      />
      {model.source === "table" ? <ExistingTable /> : <ModelCells />}
      {model.source === "table" && <Diagnostics about="economics" />}
      <Remark>
        Your profit is multiplied by the stores and the horizon below. If it already covers them,
        leave both at 1.
      </Remark>
      {children}
      {model.source === "cells" && (
        <>
          <Diagnostics about="economics" />
          <Sampling />
        </>
      )}
    </>
  );
}

function ExistingTable(): ReactElement {
  const { workbook, watched } = useSession();
  const [{ table }, patch] = useModel();
  const reading = watched.readings.get(table?.anchor ?? "");
  async function take(): Promise<void> {
    const { area, effectsRun } = await findDataTable(workbook, await workbook.selection());
    patch({ table: { anchor: await workbook.anchor(area), effectsRun } });
  }
  return (
    <>
      <Remark>
        {reading
          ? `Using ${addressOf(reading.area)}.`
          : "Select a table of profits with effects along one edge and decisions along the other."}
      </Remark>
      <TaskButton appearance={reading ? "secondary" : "primary"} label="Reading" work={take}>
        Use the selected table
      </TaskButton>
      {table && reading && (
        <Radios
          label="Where are the table's effects?"
          options={DIRECTIONS}
          value={table.effectsRun}
          onChange={(effectsRun) => patch({ table: { ...table, effectsRun } })}
        />
      )}
      {table && reading && hasQuantities(reading.values, table.effectsRun) && (
        <Radios
          label="What can be chosen?"
          options={CHOOSABLE}
          value={table.listed ? "listed" : "any"}
          onChange={(choices) => patch({ table: { ...table, listed: choices === "listed" } })}
        />
      )}
    </>
  );
}
