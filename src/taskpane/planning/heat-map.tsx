import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useId, type ReactElement } from "react";
import { symbolOf } from "../../cells/currency";
import { optionOf, type PilotOption, type PilotOptions } from "../../scenario/planning/options";
import { shapeInWords } from "../../scenario/planning/wording";
import { useSession } from "../session";

const UNITS = ["", "thousands", "millions", "billions"];

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    tableLayout: "fixed",
    borderSpacing: "1px",
    overflowWrap: "normal",
    fontVariantNumeric: "tabular-nums",
    textAlign: "center",
    "& caption": { textAlign: "left", paddingBottom: "4px" },
    "& th": { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground2 },
    "& td": { padding: 0 },
  },
  corner: { width: "40px" },
  cell: {
    display: "block",
    position: "relative",
    lineHeight: "24px",
    cursor: "pointer",
    "& input": {
      position: "absolute",
      top: 0,
      left: 0,
      width: "100%",
      height: "100%",
      margin: 0,
      opacity: 0,
      cursor: "inherit",
    },
    ":focus-within": { outline: `2px dotted ${tokens.colorStrokeFocus2}`, zIndex: 1 },
  },
  best: { fontWeight: tokens.fontWeightBold },
  chosen: { outline: `2px solid ${tokens.colorNeutralForeground1}`, outlineOffset: "-2px" },
});

interface HeatMapProps {
  options: PilotOptions;
  onChoose(option: PilotOption): void;
}

/** Every pilot's net value, as a table of radio buttons: any of them can be planned. */
export function HeatMap({ options, onChoose }: HeatMapProps): ReactElement {
  const { numbers, draft } = useSession();
  const styles = useStyles();
  const name = useId();
  const { grid, best, chosen, wanted, history } = options;
  // A click is marked at once, and not only when the answer has caught up with it.
  const marked = optionOf(grid, draft.planning?.shape) ?? (wanted ? chosen : undefined);
  const values = grid.flat().map(({ netValue }) => netValue);
  const [most, least] = [Math.max(...values), Math.min(...values)];
  // Three digits must do, also for the worst loss, but the best figure keeps at least one.
  const largest = Math.min(Math.max(most, -least), 1000 * Math.abs(most));
  const thousands = Math.max(0, Math.min(3, Math.floor(Math.log10(largest) / 3)));
  const unit = [UNITS[thousands], symbolOf(numbers.terms.currency)].filter(Boolean).join(" of ");
  const short = (value: number): string => {
    const scaled = value / 1000 ** thousands;
    const digits = Math.abs(scaled).toFixed(Math.abs(scaled) < 9.95 ? 1 : 0);
    return (value < 0 ? "−" : "") + digits.replace(".", numbers.separators.decimalSeparator);
  };
  // A high power, so that the few pilots near the best stand out from the many that merely pay.
  const shade = (value: number): string =>
    value > 0
      ? `rgba(40, 160, 90, ${0.06 + 0.5 * (value / most) ** 4})`
      : `rgba(210, 70, 60, ${0.08 + 0.3 * (value / least || 0)})`;

  return (
    <table className={styles.table}>
      <caption>
        <strong>Net value by stores and {history.noun}s</strong>
        {unit && `, in ${unit}`}. Click one to plan it.
      </caption>
      <thead>
        <tr>
          <td className={styles.corner} />
          <th colSpan={grid[0].length} scope="colgroup">
            Length in {history.noun}s
          </th>
        </tr>
        <tr>
          <th scope="col">Stores</th>
          {grid[0].map(({ length }) => (
            <th key={length} scope="col">
              {length}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.map((row) => (
          <tr key={row[0].stores}>
            <th scope="row">{row[0].stores}</th>
            {row.map((option) => {
              const isChosen = option === marked;
              const look = [option === best && styles.best, isChosen && styles.chosen];
              return (
                <td key={option.length} style={{ backgroundColor: shade(option.netValue) }}>
                  <label className={mergeClasses(styles.cell, ...look)}>
                    <input
                      type="radio"
                      name={name}
                      checked={isChosen}
                      aria-label={`${shapeInWords(options, option)}: ${numbers.show(option.netValue, "money")}`}
                      onChange={() => onChoose(option)}
                    />
                    {short(option.netValue)}
                  </label>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
