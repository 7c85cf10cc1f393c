import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { labelKey } from "../../pilot-data/labels";
import { mentions } from "../columns/header-words";
import { labelsOf } from "../columns/profile";
import { MOST_GROUPS } from "../columns/roles";
import type { Column } from "../columns/table";
import { Menu, optionsOf, Radios } from "../controls/choices";
import { Group, Remark } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useSession } from "../session";
import type { Label, PilotChoice } from "../state/state";

interface LabelsProps {
  pilot: PilotChoice;
  onChange(change: Partial<PilotChoice>): void;
}

const ARMS = optionsOf({ out: "Leave out", treated: "Got the change", control: "Control" });
/** Three years of days. */
const MOST_PERIODS = 1100;

/** Asks which arm is the control. */
export function ArmLabels(props: LabelsProps & { group: Column }): ReactElement | null {
  const { group, pilot, onChange } = props;
  const { numbers } = useSession();
  if (group.labels.size < 2 || group.labels.size > MOST_GROUPS) return null;
  const labels = labelsOf(group);
  const counted = (label: Label): string =>
    `${written(label)} (${numbers.show(group.labels.get(labelKey(label))!.rows)} rows)`;

  if (labels.length === 2) {
    const control = labels.findIndex((label) => has(pilot.control, label));
    const whole = control >= 0 && has(pilot.treated, labels[1 - control]);
    return (
      <Radios
        label="Which group is the control?"
        hint="The stores that went on as before."
        options={labels.map((label, index) => [String(index), counted(label)])}
        value={whole ? String(control) : undefined}
        onChange={(index) => onChange({ control: [labels[+index]], treated: [labels[1 - +index]] })}
      />
    );
  }
  return (
    <Group title="Which group is the control, and which got the change?">
      {labels.map((label) => (
        <Menu
          key={labelKey(label)}
          beside
          label={counted(label)}
          options={ARMS}
          value={
            has(pilot.control, label) ? "control" : has(pilot.treated, label) ? "treated" : "out"
          }
          onChange={(arm) =>
            onChange({
              treated: toggled(pilot.treated, label, arm === "treated"),
              control: toggled(pilot.control, label, arm === "control"),
            })
          }
        />
      ))}
      {(pilot.control.length === 0 || pilot.treated.length === 0) && (
        <Notice kind="request">Mark at least one of each.</Notice>
      )}
    </Group>
  );
}

/** Asks which periods came before the pilot. */
export function EarlierLabels(props: LabelsProps & { period: Column }): ReactElement {
  const { period, pilot, onChange } = props;
  const labels = labelsOf(period);
  const ordered = labels.every((label) => typeof label === "number");
  if (labels.length > (ordered ? MOST_PERIODS : MOST_GROUPS)) {
    return (
      <Remark>
        This column has too many different values to choose from. Add one that says “before” or
        “during” on each row, and select the data again.
      </Remark>
    );
  }
  if (ordered && labels.length > 2) {
    const first = labels.findIndex((label) => !has(pilot.earlier, label));
    const starts = labels.map((label, index): [string, string] => [
      String(index),
      index === 0 ? "Choose one" : periodName(label, period),
    ]);
    return (
      <Menu
        label="The pilot began in"
        options={starts}
        value={String(Math.max(first, 0))}
        onChange={(index) => onChange({ earlier: labels.slice(0, +index) })}
      />
    );
  }
  return (
    <Group title="Which rows date from before the pilot?">
      {labels.map((label) => (
        <Checkbox
          key={labelKey(label)}
          label={periodName(label, period)}
          checked={has(pilot.earlier, label)}
          onChange={(_, { checked }) =>
            onChange({ earlier: toggled(pilot.earlier, label, !!checked) })
          }
        />
      ))}
    </Group>
  );
}

/** A date reaches the pane as a count of days, which only its size and its header give away. */
function periodName(label: Label, { header }: Column): string {
  const day = typeof label === "number" && label > 30_000 && label < 70_000;
  if (!day || !mentions(header, "time")) return written(label);
  const date = new Date(Date.UTC(1899, 11, 30 + label));
  return date.toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
}

function written(label: Label): string {
  return typeof label === "boolean" ? String(label).toUpperCase() : String(label);
}

function has(labels: Label[], label: Label): boolean {
  return labels.some((other) => labelKey(other) === labelKey(label));
}

function toggled(labels: Label[], label: Label, included: boolean): Label[] {
  const others = labels.filter((other) => labelKey(other) !== labelKey(label));
  return included ? [...others, label] : others;
}
