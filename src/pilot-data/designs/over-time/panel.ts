import type { Series } from "../../table/profile";
import type { Outcomes } from "../contrast";
import type { Design, Role } from "../design";
import type { Interview } from "../interview";
import { BLOCK_ROLE } from "../usual-roles";
import { storeTraits } from "./columns";
import { OTHER_OPTIONS } from "./store-list";

/** Stores followed over time, however they are laid out. */
export interface Panel {
  /** Each a column, or a block with the others along its edges. The first is the outcome. */
  measures: Outcomes[];
  store: Series;
  time: Series;
  group?: Series;
  /** Each pilot store's own start. */
  start?: Series;
}

export interface PanelDesign extends Design {
  /** Asks nothing about groups or starts, so it also reads a history that holds no pilot. */
  panel(pilot: Interview): Panel;
}

export function isWide({ measures: [{ outcomes }], store, time }: Panel): boolean {
  const across = ({ range }: Series): boolean => range.values[0].length > 1;
  return outcomes.values[0].length > 1 && (across(store) || across(time));
}

export const ABOUT_STORES = [
  "stores",
  ...OTHER_OPTIONS,
  "starts",
  "treated",
  "control",
  "block",
  "leftOut",
];
export const ABOUT_TIME = ["start", "end", "starts", "combine", "inOrder", "leftOut"];

export const TIME_ROLE: Role = {
  key: "time",
  label: "Date or period column",
  request: "Choose the column of dates or periods.",
  decides: ABOUT_TIME,
};

export const ASSIGNMENT_ROLES: Role[] = [
  {
    key: "group",
    label: "Group column",
    none: "None: I tick the pilot stores",
    rivals: { title: "Does one of these columns say who got the change?", among: storeTraits },
    decides: [...ABOUT_STORES, "start", "end"],
  },
  {
    key: "start",
    label: "Column of each store's start",
    none: "None: they started together",
    decides: ABOUT_STORES,
  },
  BLOCK_ROLE,
];
