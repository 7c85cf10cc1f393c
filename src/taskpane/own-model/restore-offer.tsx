import type { ReactElement } from "react";
import { discardRestore, restoreInputs } from "../../sampling/restore";
import { Paragraph, Row, Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";

/** After a sampling that never finished: offers to put the user's two cells back. */
export function RestoreOffer(): ReactElement | null {
  const { workbook, unrestored } = useSession();
  if (!unrestored) return null;
  const { cells } = unrestored;
  async function restore(): Promise<string> {
    await restoreInputs(workbook);
    return "Your cells are as they were.";
  }
  return (
    <Notice kind="warning" announce>
      PATRO was stopped while it sampled your model.
      <Stack>
        {cells.map(({ address, original, current }) => (
          <Paragraph key={address}>
            {address} holds {current}, but held {original}.
          </Paragraph>
        ))}
        {cells.length === 0 && (
          <Paragraph>
            Its note of what your cells held cannot be read. Check the effect and decision cells.
          </Paragraph>
        )}
        <Row>
          {cells.length > 0 && (
            <TaskButton appearance="primary" label="Restoring" work={restore}>
              Restore my cells
            </TaskButton>
          )}
          <TaskButton label="Saving" work={() => discardRestore(workbook)}>
            Leave them
          </TaskButton>
        </Row>
      </Stack>
    </Notice>
  );
}
