import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../build-folder";
import { runBatch } from "./batch";
import { onSheetEvents, visibilityEvent } from "./events";
import { FunctionCalls } from "./function-calls";
import { ExcelError } from "./refusals";
import { ExcelState } from "./state";
import { workbookObject } from "./workbook";

export const OFFICE_JS = join(
  dirname(require.resolve("@microsoft/office-js/package.json")),
  "dist",
);

const MANIFEST = readFileSync(join(ROOT, "manifest.xml"), "utf8");
const MANIFEST_API_SET = Number(/"ExcelApi" MinVersion="1\.(\d+)"/.exec(MANIFEST)![1]);
/** What Excel on the web allows a request or a response. */
const LARGEST_PAYLOAD = 5_000_000;
const DELAY_FOR_CELL_EDIT = 64;

const faults: unknown[] = [];
afterEach(() => expect(faults.splice(0)).toEqual([]));

/**
 * Stands where Excel does, on the far side of Microsoft's office.js. By default it is the oldest
 * Excel that the manifest admits. It plays what is documented, and so proves nothing of the rest.
 */
export class OfficeHost {
  readonly excel = new ExcelState();
  readonly functions = new FunctionCalls((message) => this.deliver([message]));
  /** Set by whatever runs the add-in's page. */
  deliver: (messages: unknown[][]) => void = () => {};
  /** Hears of each use of the API as `Class.member`, and may throw an ExcelError. */
  onUse: (member: string) => void = () => {};

  /** Each use of the API since the user's last edit. In Excel 2021, any of them may clear Undo. */
  usesSinceEdit: string[] = [];
  /** False before the page loads when a formula, and not the ribbon's button, starts it. */
  paneVisible = true;

  private editing: Promise<void> | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly references = new Map();

  constructor(private readonly apiSet = MANIFEST_API_SET) {
    const due = new Map<string, unknown[]>();
    onSheetEvents(this.excel.spreadsheet, (event) => {
      // Excel raises events between batches.
      if (due.size === 0) {
        void this.queue.then(() => {
          this.deliver([...due.values()]);
          due.clear();
        });
      }
      due.set(String(event), event);
    });
  }

  /** What the page learns of Excel as it loads. */
  get context() {
    const requirementSets = {
      excelapi: `1.${this.apiSet}`,
      sharedruntime: "1.1",
      customfunctionsruntime: "1.3",
      customfunctions: "1.9",
      delayforcelledit: "1.1",
    };
    return { requirementSets, paneVisible: this.paneVisible };
  }

  /** The user opens or closes the pane. Its page runs on either way. */
  showPane(visible: boolean) {
    this.paneVisible = visible;
    this.deliver([visibilityEvent(visible)]);
  }

  /** The user starts typing in a cell. Returns how they finish. */
  editCell(): () => void {
    let end;
    this.editing = new Promise((resolve) => (end = resolve));
    return () => {
      this.editing = null;
      end();
    };
  }

  /** Answers one request of office.js. */
  async answer(request: string, flags: number): Promise<string> {
    if (flags & DELAY_FOR_CELL_EDIT) await this.editing;
    const reply = this.queue.then(() => this.run(request));
    this.queue = reply.catch(() => {});
    return reply.catch((error) => {
      if (!(error instanceof ExcelError)) faults.push(error);
      return JSON.stringify({
        Error: { Code: error.code ?? "GeneralException", Message: error.message },
      });
    });
  }

  private async run(request: string): Promise<string> {
    if (this.editing) throw new ExcelError("InvalidOperationInCellEditMode");
    if (Buffer.byteLength(request) > LARGEST_PAYLOAD)
      throw new ExcelError("RequestPayloadSizeLimitExceeded");
    const host = {
      apiSet: this.apiSet,
      root: () => workbookObject(this.excel),
      service: () => this.functions.service,
      references: this.references,
      onUse: (member) => {
        this.usesSinceEdit.push(member);
        this.onUse(member);
      },
    };
    const reply = JSON.stringify(await runBatch(host, JSON.parse(request)));
    if (Buffer.byteLength(reply) > LARGEST_PAYLOAD)
      throw new ExcelError("ResponsePayloadSizeLimitExceeded");
    return reply;
  }
}
