import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { CellError } from "../../cells/cell";
import type { Label } from "../../core/models/model";
import type { Quantity } from "../../formula/expression";
import { isShownWhole } from "../../scenario/terms";
import { inWords } from "../../decision/numbers";
import { useSession } from "../session";

export type Shown = Label | CellError | undefined;

export interface Figure {
  label: string;
  value: Shown;
  quantity?: Quantity;
  note?: string;
}

const useStyles = makeStyles({
  list: { display: "grid", gap: "6px", margin: 0 },
  figure: { display: "grid", gridTemplateColumns: "1fr auto", columnGap: "12px" },
  value: {
    margin: 0,
    maxWidth: "150px",
    textAlign: "right",
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: "tabular-nums",
  },
  note: {
    ...typographyStyles.caption1,
    gridColumn: "1 / -1",
    margin: 0,
    color: tokens.colorNeutralForeground2,
  },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    overflowWrap: "normal",
    "& th, & td": {
      padding: "4px 0 4px 8px",
      textAlign: "right",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& th:first-child": { paddingLeft: 0, textAlign: "left" },
    "& th": { fontWeight: tokens.fontWeightSemibold },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
  },
});

/** A result, with all its digits in the markup. A dash stands for one that is not known. */
export function Value({ value, quantity }: Omit<Figure, "label">): ReactElement {
  const { numbers } = useSession();
  if (typeof value === "number") return <data value={value}>{numbers.show(value, quantity)}</data>;
  return <>{value instanceof CellError ? "none" : (inWords(numbers, value) ?? "–")}</>;
}

export function Figures({ figures }: { figures: Figure[] }): ReactElement {
  const { numbers } = useSession();
  const styles = useStyles();
  return (
    <dl className={styles.list}>
      {figures.map(({ label, value, quantity, note }, index) => {
        const isRounded =
          quantity === "action" && isShownWhole(numbers.terms, value) && !Number.isInteger(value);
        const exactly = isRounded ? `Exactly ${numbers.show(value as number)}. ` : "";
        const remark = value instanceof CellError ? value.message : exactly + (note ?? "");
        return (
          <div key={index} className={styles.figure}>
            <dt>{label}</dt>
            <dd className={styles.value}>
              <Value value={value} quantity={quantity} />
            </dd>
            {remark && <dd className={styles.note}>{remark}</dd>}
          </div>
        );
      })}
    </dl>
  );
}

export interface TableOfFigures {
  columns: { title: string; quantity?: Quantity }[];
  /** The first of each row is its heading. */
  rows: Shown[][];
}

export function FigureTable(props: TableOfFigures & { label: string }): ReactElement {
  const { label, columns, rows } = props;
  return (
    <table className={useStyles().table} aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ title }) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => {
              const Cell = column === 0 ? "th" : "td";
              return (
                <Cell key={column} scope={column === 0 ? "row" : undefined}>
                  <Value value={cell} quantity={columns[column].quantity} />
                </Cell>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
