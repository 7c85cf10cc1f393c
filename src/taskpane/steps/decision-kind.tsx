import {
  Button,
  Link,
  makeStyles,
  Select,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { PRESETS } from "../../scenario/presets";
import { Remark, Row, Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useSession } from "../session";
import { exampleDraft, holdsOwnEntries } from "../../decision/record/drafts";
import type { Choice, Draft } from "../../decision/record/record";

type Example = NonNullable<Draft["example"]>;

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "auto 1fr", alignItems: "center", gap: "12px" },
  name: { ...typographyStyles.subtitle2, margin: 0, color: tokens.colorBrandForeground1 },
  link: typographyStyles.caption1,
});

/** The top line: which kind of decision this is. */
export function DecisionKind({ onChange }: { onChange(): void }): ReactElement {
  const { state, store, tasks } = useSession();
  const styles = useStyles();
  return (
    <div className={styles.line}>
      <h1 className={styles.name}>PATRO</h1>
      <Select
        aria-label="Kind of decision"
        value={state.choice}
        disabled={tasks.running !== undefined}
        onChange={(_, { value }) => {
          void store.update((now) => ({ ...now, choice: value as Choice }));
          tasks.dismiss();
          onChange();
        }}
      >
        {Object.values(PRESETS).map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
        <option value="ownModel">My own model</option>
      </Select>
    </div>
  );
}

/** What the chosen kind is for, and the examples that it offers. */
export function ExampleStory(): ReactElement {
  const { state, draft, change } = useSession();
  const [asked, setAsked] = useState<{ choice: Choice; example: Example }>();
  const styles = useStyles();
  const { choice } = state;
  if (choice === "ownModel") {
    return (
      <Remark>
        For any decision whose profit your own workbook works out. Go through the three steps.
      </Remark>
    );
  }

  const own = holdsOwnEntries(draft);
  const load = (example: Example): void => {
    change(() => exampleDraft(choice, example));
    setAsked(undefined);
  };
  const offer = (example: Example, words: string): ReactElement => (
    <Link
      inline
      className={styles.link}
      onClick={() => (own ? setAsked({ choice, example }) : load(example))}
    >
      {words}
    </Link>
  );
  const { story, summary, paperExample } = PRESETS[choice];
  const isShown = (example: Example): boolean =>
    !own && !draft.pilot && draft.evidence === "typed" && draft.example === example;
  const told = draft.example === "paper" ? "The paper's own example." : `Example: ${story}`;
  return (
    <Stack>
      <Remark>
        {own ? summary : told}
        {!isShown("business") && <> Load {offer("business", "the business example")}.</>}
        {paperExample && !isShown("paper") && <> Load {offer("paper", "the paper's example")}.</>}
      </Remark>
      {asked?.choice === choice && (
        <Notice kind="request" announce>
          <Stack>
            The example will replace what you entered here.
            <Row>
              <Button onClick={() => load(asked.example)}>Replace</Button>
              <Button onClick={() => setAsked(undefined)}>Keep mine</Button>
            </Row>
          </Stack>
        </Notice>
      )}
    </Stack>
  );
}
