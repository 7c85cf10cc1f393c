import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { storeColumnSpecs } from "../../scenario/inputs/specs";
import { hasAction } from "../../scenario/presets";
import type { PresetId } from "../../scenario/scenario";
import { proposeStoreList } from "../../pilot-data/table/lists";
import { picksOf } from "../../pilot-data/table/table";
import { Diagnostics } from "../controls/diagnostics";
import { Group, Remark } from "../controls/layout";
import { ColumnMenu, TablePicker, useTable } from "../controls/table-picker";
import { useSession } from "../session";
import { withEarlierColumns } from "../../decision/tables/reselect";
import type { TableChoice } from "../../decision/record/record";

/** Unlike stores: which figures come from a list, store by store. */
export function StoreList({ preset }: { preset: PresetId }): ReactElement {
  const { draft, change } = useSession();
  const { stores } = draft;
  const table = useTable(stores);
  const specs = storeColumnSpecs({ kind: "preset", preset });
  const choose = (chosen?: TableChoice): void => change((now) => ({ ...now, stores: chosen }));
  const menu = stores &&
    table && {
      table,
      columns: stores.columns,
      onChange: (columns: TableChoice["columns"]) => choose({ ...stores, columns }),
    };
  return (
    <Group title="Do your stores differ?">
      <TablePicker
        request={`Select a list with a row for each store and a column for each figure that differs.${hasAction({ kind: "preset", preset }) ? " Each store then gets its own plan." : ""}`}
        action="Use the selected store list"
        optional
        choice={stores}
        onChoose={(taken, place) =>
          choose({
            ...place,
            columns: withEarlierColumns(
              taken,
              picksOf(taken, proposeStoreList(taken, specs)),
              stores?.columns,
              table,
            ),
          })
        }
      />
      {menu && (
        <Remark>
          The rollout is now to these stores alone, so the one-off cost must be for them alone.
        </Remark>
      )}
      {menu && <ColumnMenu {...menu} part="names" label="Column of store names" none="None" />}
      {menu &&
        specs.map(({ key, label }) => (
          <ColumnMenu
            {...menu}
            key={key}
            part={key}
            label={`Column for: ${key === "rolloutCost" ? "Each store's rollout cost" : label}`}
            none="None: as typed above"
          />
        ))}
      <Diagnostics about="storeList" />
      {stores && <Button onClick={() => choose()}>Stop using the list</Button>}
    </Group>
  );
}
