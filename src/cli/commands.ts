export interface Flag {
  /** As it is typed, such as `--port`. */
  name: string;
  /** What follows the flag, if anything does. */
  value?: string;
  description: string;
  required?: boolean;
}

export interface CommandSpec {
  name: "start" | "sandbox" | "site";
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
];
