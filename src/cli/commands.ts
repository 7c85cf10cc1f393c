export interface Flag {
  /** As it is typed, such as `--port`. */
  name: string;
  /** What follows the flag, if anything does. */
  value?: string;
  description: string;
  required?: boolean;
  /** It may be given more than once. */
  repeated?: boolean;
}

export interface CommandSpec {
  name: "start" | "sandbox" | "site" | "measure";
  /** What must follow the command, if anything. */
  argument?: string;
  description: string;
  flags: Flag[];
}

export const DEFAULT_PORT = 3000;

const SERVER_FLAGS: Flag[] = [
  {
    name: "--port",
    value: "number",
    description: `the port to listen on (default ${DEFAULT_PORT}; 0 for any free one)`,
  },
  { name: "--no-open", description: "do not open the sandbox in a browser" },
];

/** Users' scripts rely on these: commands and flags may be added, never changed or taken away. */
export const COMMANDS: CommandSpec[] = [
  {
    name: "start",
    description: "open PATRO in desktop Excel, or the sandbox where there is none (the default)",
    flags: SERVER_FLAGS,
  },
  {
    name: "sandbox",
    description: "serve a spreadsheet with PATRO's functions and pane, for a browser",
    flags: SERVER_FLAGS,
  },
  {
    name: "site",
    description: "write the add-in as a static site, for any HTTPS host",
    flags: [
      {
        name: "--url",
        value: "address",
        description: "where the site will be, such as https://example.com/patro",
        required: true,
      },
      {
        name: "--out",
        value: "folder",
        description: "a new or empty folder, or one that holds an earlier site",
        required: true,
      },
      {
        name: "--deployed",
        value: "how",
        description:
          "how users get the add-in: admin, sideloaded, or a shared folder's network path",
      },
    ],
  },
  {
    name: "measure",
    argument: "file",
    description: "read a pilot from a CSV or .xlsx file as the pane does, and print its lift",
    flags: [
      {
        name: "--outcome",
        value: "column",
        description: "the column to measure, by its header or letter",
      },
      { name: "--per", value: "column", description: "a column to divide it by, such as visitors" },
      { name: "--group", value: "column", description: "the column that says who got the change" },
      {
        name: "--treated",
        value: "labels",
        description: "the group or the stores that got it, with commas between",
      },
      { name: "--control", value: "label", description: "the group that went on as before" },
      {
        name: "--start",
        value: "period",
        description: "the pilot's first period, or all if every row is from it",
      },
      { name: "--end", value: "period", description: "its last period" },
      {
        name: "--combine",
        value: "how",
        description: "sum or average, for several rows of one store and period",
      },
      { name: "--sheet", value: "name", description: "the sheet of an .xlsx file" },
      {
        name: "--decimal",
        value: "mark",
        description: "the decimal mark, where a text file does not settle it",
      },
      {
        name: "--answer",
        value: "key=value",
        description: "the answer to any other question",
        repeated: true,
      },
      { name: "--json", description: "print one JSON object" },
    ],
  },
];
