import { useState, type ReactElement } from "react";
import type { FigureKey } from "../../scenario/calculation/figures";
import { defaultAxis, whatIfOutputs, type Axis } from "../../scenario/inputs/what-if";
import { planningOf } from "../../scenario/scenario";
import { whatIfSheet } from "../../sheets/what-if-sheet";
import { Menu } from "../controls/choices";
import { Remark, Section } from "../controls/layout";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { FormulaChoice } from "./formula-choice";
import { useInsert } from "./use-insert";

const NO_INPUT = "none";
/** What a CFO asks about first, for a pilot that is run and for one that is not. */
const USUAL_INPUTS = ["estimate", "pilotCostPerStore", "rolloutCost", "periods", "years"];

export function WhatIf(): ReactElement {
  const { record, answer, composition, numbers } = useSession();
  const { scenario, specs } = composition;
  const [wanted, setWanted] = useState<{ output?: FigureKey; down?: string; across?: string }>({});
  const insert = useInsert();

  const outputs = whatIfOutputs(scenario).map(({ key, label }): [FigureKey, string] => [
    key,
    label,
  ]);
  const inputs = specs
    .filter(
      ({ key, optional, section }) =>
        section !== "extension" && (!optional || scenario.inputs[key]),
    )
    .map(({ key, label }): [string, string] => [key, label]);
  const output = firstOffered(outputs, [wanted.output]);
  const down = firstOffered(inputs, [wanted.down, ...USUAL_INPUTS]);
  const others: [string, string][] = [
    [NO_INPUT, "Nothing: one input only"],
    ...inputs.filter(([key]) => key !== down),
  ];
  const across = firstOffered(others, [wanted.across, ...USUAL_INPUTS]);
  if (planningOf(scenario)) {
    return (
      <Remark>
        The heat map on the Decide tab shows every pilot, and follows each input that you change.
      </Remark>
    );
  }
  if (!down)
    return <Remark>Every input comes from your workbook's tables, so none can be varied.</Remark>;

  const span = ({ key, values }: Axis): string | undefined => {
    const { quantity } = specs.find((spec) => spec.key === key) ?? {};
    const shown = values.map((value) => numbers.show(value, quantity));
    return shown.length > 0 ? `From ${shown[0]} to ${shown.at(-1)}` : undefined;
  };
  const work = insert((now, analysis, taken) => {
    const request = {
      output,
      down: defaultAxis(now, down),
      across: across === NO_INPUT ? undefined : defaultAxis(now, across),
    };
    return whatIfSheet(now, analysis, request, { formulas: record.formulas, taken });
  });
  return (
    <Section title="Try other values in a table">
      <Remark>
        A table on a new sheet, for values around your own. You can type over those values there.
      </Remark>
      <Menu
        label="Show"
        options={outputs}
        value={output}
        onChange={(key) => setWanted({ ...wanted, output: key })}
      />
      <Menu
        label="Vary down the side"
        hint={span(defaultAxis(scenario, down))}
        options={inputs}
        value={down}
        onChange={(key) => setWanted({ ...wanted, down: key })}
      />
      <Menu
        label="Vary along the top"
        hint={span(defaultAxis(scenario, across))}
        options={others}
        value={across}
        onChange={(key) => setWanted({ ...wanted, across: key })}
      />
      <FormulaChoice />
      <TaskButton
        appearance="primary"
        label="Inserting"
        unavailable={!answer?.analysis}
        work={work}
      >
        Insert what-if table
      </TaskButton>
    </Section>
  );
}

/** The first of `preferred` that is among the options, or else the first option. */
function firstOffered<Key extends string>(
  options: [Key, string][],
  preferred: (Key | undefined)[],
): Key {
  const keys = options.map(([key]) => key);
  return preferred.find((key) => key !== undefined && keys.includes(key)) ?? keys[0];
}
