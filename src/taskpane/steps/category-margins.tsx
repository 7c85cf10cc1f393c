import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { marginSpec } from "../../decision/compose/measures";
import { withField } from "../../decision/record/drafts";
import { Group, More, Remark } from "../controls/layout";
import { NumberField } from "../controls/number-field";
import { useSession } from "../session";

const TITLE = "Each category's margin";

/** For sales by category. The boxes stay folded away unless the mix of sales has changed. */
export function CategoryMargins(): ReactElement | null {
  const { composition, diagnostics, change, draft } = useSession();
  const { evidence, inputs } = composition.scenario;
  const specs = (evidence.kind === "data" && evidence.byCategory?.map(marginSpec)) || [];
  const asked = diagnostics.some(({ code }) => code === "category-margins");
  const [open, setOpen] = useState(specs.some(({ key }) => draft.fields[key]));
  // Once open it stays so, or the boxes would vanish under the user's hand.
  if (asked && !open) setOpen(true);
  if (specs.length === 0) return null;

  const boxes = specs.map((spec) => <NumberField key={spec.key} spec={spec} />);
  if (!open) return <More title={TITLE}>{boxes}</More>;
  const same = { value: inputs.margin?.value ?? 1 };
  return (
    <Group title={TITLE}>
      {boxes}
      <Remark>
        <Link
          inline
          style={{ font: "inherit" }}
          onClick={() =>
            change((now) => specs.reduce((next, { key }) => withField(next, key, same), now))
          }
        >
          They all earn about the same
        </Link>
      </Remark>
    </Group>
  );
}
