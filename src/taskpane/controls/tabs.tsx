import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";

interface TabsProps<Key extends string> {
  titles: Record<Key, string>;
  /** Each tab's id is this and its key. */
  id: string;
  className: string;
  selected: Key;
  onSelect(key: Key): void;
}

const useStyles = makeStyles({
  tab: {
    ...typographyStyles.body1,
    margin: "0 4px",
    padding: "12px 8px",
    border: "none",
    background: "none",
    color: tokens.colorNeutralForeground2,
    whiteSpace: "nowrap",
    cursor: "pointer",
    ":hover": { color: tokens.colorNeutralForeground1 },
    '&[aria-selected="true"]': {
      paddingBottom: "9px",
      borderBottom: `3px solid ${tokens.colorCompoundBrandStroke}`,
      color: tokens.colorNeutralForeground1,
      fontWeight: tokens.fontWeightSemibold,
    },
  },
});

/** Fluent's tabs weigh 20 kB, and put hidden, focusable elements beside them, which axe rejects. */
export function Tabs<Key extends string>(props: TabsProps<Key>): ReactElement {
  const { titles, id, className, selected, onSelect } = props;
  const keys = Object.keys(titles) as Key[];
  function move(event: KeyboardEvent): void {
    const at = keys.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const key = keys.at(to % keys.length)!;
    document.getElementById(id + key)!.focus();
    onSelect(key);
  }
  const styles = useStyles();
  return (
    <div role="tablist" className={className} style={{ display: "flex" }} onKeyDown={move}>
      {keys.map((key) => (
        <button
          key={key}
          id={id + key}
          role="tab"
          className={styles.tab}
          aria-selected={key === selected}
          tabIndex={key === selected ? 0 : -1}
          onClick={() => onSelect(key)}
        >
          {titles[key]}
        </button>
      ))}
    </div>
  );
}
