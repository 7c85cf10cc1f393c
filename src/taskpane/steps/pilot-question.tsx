import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Asked } from "../../pilot-data/designs/interview";
import type { LabelValue } from "../../pilot-data/labels";
import { Radios } from "../controls/choices";
import { Group } from "../controls/layout";

interface QuestionProps {
  question: Asked;
  onAnswer(answer: LabelValue[]): void;
}

export function PilotQuestion({ question, onAnswer }: QuestionProps): ReactElement | null {
  const { title, hint, options, several, answer } = question;
  if (options.length === 1 && answer.length === 1) return null;
  if (!several) {
    const chosen = options.findIndex(({ value }) => answer.includes(value));
    return (
      <Radios
        label={title}
        hint={hint}
        options={options.map(({ text }, index) => [String(index), text])}
        value={chosen < 0 ? undefined : String(chosen)}
        onChange={(index) => onAnswer([options[+index].value])}
      />
    );
  }
  return (
    <Group title={title}>
      {options.map(({ value, text }) => (
        <Checkbox
          key={text}
          label={text}
          checked={answer.includes(value)}
          onChange={(_, { checked }) =>
            onAnswer(checked ? [...answer, value] : answer.filter((other) => other !== value))
          }
        />
      ))}
    </Group>
  );
}
