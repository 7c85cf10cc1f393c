import type { Column, Roles, Table } from "../table/table";
import type { Contrast } from "./contrast";
import type { Interview } from "./interview";

/** One way in which a pilot is run and kept. */
export interface Design {
  /** Saved in workbooks, as are the keys of its roles and questions. */
  id: string;
  title: string;
  roles: Role[];
  recognises(table: Table): boolean;
  /** The likeliest column for each role, also in a table that it does not recognise. */
  propose(table: Table): Roles;
  /** The columns that go with one that the user has just chosen, such as an outcome's earlier value. */
  follow?(table: Table, roles: Roles, chosen: string): Roles;
  /** Asks and checks. The contrasts are used only once nothing is left to ask. */
  read(pilot: Interview): Contrast[];
}

/** A part that a column plays. */
export interface Role {
  key: string;
  label: string;
  hint?: string;
  /** What to say while it has no column, if it needs one. */
  request?: string;
  /** Otherwise, the words for choosing no column. */
  none?: string;
  /** Where it has no column because several are about as likely: the question, and those columns. */
  rivals?: {
    title: string;
    among(table: Table, roles: Roles): Column[];
    /** The other questions are the same for each of them, and need not wait. */
    meanwhile?: boolean;
  };
  /** The questions to ask again when its column changes. */
  decides?: string[];
}
