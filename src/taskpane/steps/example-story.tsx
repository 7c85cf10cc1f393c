import { Button, Link, makeStyles, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { PRESETS } from "../../scenario/presets";
import { Remark, Row, Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useSession } from "../session";
import { exampleDraft, holdsOwnEntries } from "../../decision/record/drafts";
import type { Draft } from "../../decision/record/record";

type Example = NonNullable<Draft["example"]>;

const useStyles = makeStyles({ link: typographyStyles.caption1 });

/** What the chosen kind is for, and the examples that it offers. */
export function ExampleStory(): ReactElement {
  const { record, draft, change } = useSession();
  const [asked, setAsked] = useState<Example>();
  const styles = useStyles();
  const { kind } = record;
  if (kind === "ownModel") {
    return (
      <Remark>
        For any decision whose profit your own workbook works out. Go through the three steps.
      </Remark>
    );
  }

  const own = holdsOwnEntries(draft);
  const load = (example: Example): void => {
    change(() => exampleDraft(kind, example));
    setAsked(undefined);
  };
  const offer = (example: Example, words: string): ReactElement => (
    <Link inline className={styles.link} onClick={() => (own ? setAsked(example) : load(example))}>
      {words}
    </Link>
  );
  const { story, summary, paperExample } = PRESETS[kind];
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
      {asked && (
        <Notice kind="request" announce>
          <Stack>
            The example will replace what you entered here.
            <Row>
              <Button onClick={() => load(asked)}>Replace</Button>
              <Button onClick={() => setAsked(undefined)}>Keep mine</Button>
            </Row>
          </Stack>
        </Notice>
      )}
    </Stack>
  );
}
