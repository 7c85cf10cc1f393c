import { Button, Link, makeStyles, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { PRESETS } from "../../scenario/presets";
import { Remark, Row, Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useSession } from "../session";
import { exampleDraft, holdsOwnEntries } from "../../decision/record/drafts";

const useStyles = makeStyles({ link: typographyStyles.caption1 });

/** What the chosen kind is for, and the example that it offers. */
export function ExampleStory(): ReactElement {
  const { record, draft, change } = useSession();
  const [asked, setAsked] = useState(false);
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
  const load = (): void => {
    change(() => exampleDraft(kind, "business"));
    setAsked(false);
  };
  const { story, summary } = PRESETS[kind];
  const isShown =
    !own && !draft.pilot && draft.evidence === "typed" && draft.example === "business";
  const told = draft.example === "paper" ? "The paper's own example." : `Example: ${story}`;
  return (
    <Stack>
      <Remark>
        {own ? summary : told}
        {!isShown && (
          <>
            {" "}
            Load{" "}
            <Link inline className={styles.link} onClick={() => (own ? setAsked(true) : load())}>
              the business example
            </Link>
            .
          </>
        )}
      </Remark>
      {asked && (
        <Notice kind="request" announce>
          <Stack>
            The example will replace what you entered here.
            <Row>
              <Button onClick={load}>Replace</Button>
              <Button onClick={() => setAsked(false)}>Keep mine</Button>
            </Row>
          </Stack>
        </Notice>
      )}
    </Stack>
  );
}
