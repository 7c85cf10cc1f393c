import type { ReactElement } from "react";
import type { Answers, Asked } from "../../pilot-data/designs/interview";
import { Menu, Radios } from "../controls/choices";
import { Group, Remark } from "../controls/layout";
import { TaskButton } from "../controls/task-button";
import { Ticks } from "../controls/ticks";
import { useSession } from "../session";
import { selectedCells } from "../../decision/tables/choosing";

interface QuestionProps {
  question: Asked;
  onAnswer(answers: Answers): void;
}

const MOST_RADIOS = 4;

export function PilotQuestion({ question, onAnswer }: QuestionProps): ReactElement {
  const { key, title, hint, options, several, menu, none, answer, fromCells } = question;
  const { workbook } = useSession();
  if (several) {
    return (
      <Group title={title}>
        {hint && <Remark>{hint}</Remark>}
        {fromCells && (
          <TaskButton
            label="Reading"
            work={async () => onAnswer(fromCells(await selectedCells(workbook)))}
          >
            Use the selected list
          </TaskButton>
        )}
        <Ticks
          options={options}
          ticked={answer}
          onChange={(ticked) => onAnswer({ [key]: ticked })}
        />
      </Group>
    );
  }

  const chosen = options.findIndex(({ value }) => answer.includes(value));
  const choice = {
    label: title,
    hint,
    options: options.map(({ text }, index): [string, string] => [String(index), text]),
    value: chosen < 0 ? undefined : String(chosen),
    onChange: (index: string) => onAnswer({ [key]: index ? [options[+index].value] : [] }),
  };
  if (!menu && !none && options.length <= MOST_RADIOS) return <Radios {...choice} />;
  if (none || chosen < 0) choice.options.unshift(["", none ?? "Choose one"]);
  return <Menu {...choice} />;
}
