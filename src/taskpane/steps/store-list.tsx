import { Button, Checkbox } from "@fluentui/react-components";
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
import { withStoreChoice } from "../../decision/record/drafts";
import { SegmentMenu } from "../stores/segment-lift";

/** Unlike stores: which figures come from a list, store by store. */
export function StoreList({ preset }: { preset: PresetId }): ReactElement {
  const { draft, change, composition } = useSession();
  const { stores } = draft;
  const table = useTable(stores);
  const specs = storeColumnSpecs({ kind: "preset", preset });
  const choose = (chosen?: TableChoice): void => change((now) => ({ ...now, stores: chosen }));
  const { offer, list } = composition.stores;
  const fromPilot = draft.storeChoice?.fromPilot === true;
  const level = specs.find(({ key }) => key === offer?.key && !stores?.columns[key]);
  const takeFromPilot = (wanted: boolean): void =>
    change((now) => withStoreChoice(now, { fromPilot: wanted }));
  const menu = stores &&
    table && {
      table,
      columns: stores.columns,
      onChange: (columns: TableChoice["columns"]) => choose({ ...stores, columns }),
    };
  return (
    <Group title="Do your stores differ?">
      {(level || (fromPilot && !stores)) && (
        <Checkbox
          label={`Take each store's ${level?.label.toLowerCase() ?? "size"} from the pilot's data${offer && !stores ? `, for its ${offer.stores} stores` : ""}`}
          checked={fromPilot}
          onChange={(_, { checked }) => takeFromPilot(checked === true)}
        />
      )}
      <TablePicker
        request={`Select a list with a row for each store and a column for each figure that differs.${hasAction({ kind: "preset", preset }) ? " Each store then gets its own plan." : ""}`}
        action="Use the selected store list"
        optional
        choice={stores}
        onChoose={(taken, place) => {
          const proposed = picksOf(taken, proposeStoreList(taken, specs));
          const columns = withEarlierColumns(taken, proposed, stores?.columns, table);
          choose({ ...place, columns });
          // A list of costs alone would be ranked as if every store sold the same.
          const lacksSizes = offer && columns.storeCost && !columns[offer.key];
          if (lacksSizes && draft.storeChoice?.fromPilot === undefined) takeFromPilot(true);
        }}
      />
      {list && (
        <Remark>
          The rollout is now to these stores alone. The one-off rollout cost is paid once, on top of
          each store's own.
        </Remark>
      )}
      {menu && <ColumnMenu {...menu} part="names" label="Column of store names" none="None" />}
      {menu &&
        specs
          .filter(({ key }) => key !== "rolloutCost" || stores.columns.rolloutCost)
          .map(({ key, label }) => (
            <ColumnMenu
              {...menu}
              key={key}
              part={key}
              label={`Column for: ${key === "rolloutCost" ? "Each store's rollout cost" : label}`}
              none={
                fromPilot && key === offer?.key
                  ? "None: from the pilot's data"
                  : "None: as typed above"
              }
            />
          ))}
      {list && <SegmentMenu />}
      <Diagnostics about="storeList" />
      {stores && <Button onClick={() => choose()}>Stop using the list</Button>}
    </Group>
  );
}
