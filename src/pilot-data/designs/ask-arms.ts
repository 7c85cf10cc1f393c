import { request } from "../../core/diagnostic";
import { controlsInWords, labelKey, type LabelValue } from "../labels";
import { labelsOf, type Series } from "../table/profile";
import { MOST_GROUPS } from "../table/roles";
import { armOf, type Arm } from "./contrast";
import type { Interview, Question } from "./interview";

export interface Arms {
  arms: Arm[];
  controlLabel: LabelValue[];
}

export function optionsIn(column: Series): Question["options"] {
  return labelsOf(column).map((value) => {
    const written = typeof value === "boolean" ? String(value).toUpperCase() : value;
    const { rows } = column.labels.get(labelKey(value))!;
    return { value, text: rows > 1 ? `${written} (${rows} rows)` : String(written) };
  });
}

/** Which of a column's labels are compared. */
export function askArms(
  pilot: Interview,
  group: Series,
  evident = controlsInWords(labelsOf(group)),
): Arms {
  const { size } = group.labels;
  if (size < 2 || size > MOST_GROUPS) {
    const count = size < 2 ? "fewer than two" : size;
    const blanks =
      size === 1 && group.filled < group.keys.length
        ? " If its blanks are the other arm, give them a label."
        : "";
    const message = `“${group.name}” holds ${count} different values. Choose the column that says who got the change.${blanks}`;
    pilot.report(request("not-groups", message));
    return { arms: [], controlLabel: [] };
  }
  const options = optionsIn(group);
  const controlLabel = pilot.ask({
    key: "control",
    title: `Which group${group.header && ` in “${group.header}”`} is ${size > 2 && evident.length === 0 ? "today's practice" : "the control"}?`,
    hint: "The stores that went on as before.",
    request: "Say which group is the control.",
    options,
    several: size > 2,
    evident,
    decides: ["treated"],
  });
  if (controlLabel.length === 0) return { arms: [], controlLabel };
  const others = options.filter(({ value }) => !controlLabel.includes(value));
  const several = others.length > 1;
  const pooled = pilot.ask({
    key: "treated",
    title: several ? "Pool groups as one change" : "Which group got the change?",
    hint: several ? "With none ticked, each group is an option of its own." : undefined,
    minor: several,
    request: several ? undefined : "Say which group got the change.",
    options: others,
    several: true,
    evident: several ? [] : others.map(({ value }) => value),
  });
  if (pooled.length > 0) return { arms: [armOf(pooled)], controlLabel };
  // A bare number would give the verdict "Roll out 1".
  const arms = others.map(({ value }) => ({
    ...armOf([value]),
    ...(several && /^\d+$/.test(String(value)) && { name: `${group.header || "Option"} ${value}` }),
  }));
  return { arms, controlLabel };
}
