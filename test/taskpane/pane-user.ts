import { localAddress } from "../../src/cells/area";
import { PRESETS } from "../../src/scenario/presets";
import { placeOf } from "../../src/scenario/presets/menu";
import { eventually, type Sandbox } from "../support/sandbox";

export type PaneUser = ReturnType<typeof userOf>;

/** Someone who works the sandbox's pane by the words on it. */
export function userOf(sandbox: Sandbox) {
  const { pane, page, call } = sandbox;
  const banner = pane.getByRole("status", { name: "Answer" });
  const foot = pane.getByRole("status", { name: "Progress" });
  const button = (name: string | RegExp) => pane.getByRole("button", { name, exact: true });
  const startingWith = (words: string) => new RegExp(`^${words.replace(/\W/g, "\\$&")}`);
  const box = (label: string) => pane.getByRole("textbox", { name: startingWith(label) });
  const menu = (label: string) => pane.getByRole("combobox", { name: startingWith(label) });
  const beside = (label: string) => pane.locator(`dt:text-is("${label}") + dd`);

  /** An answer that arrives between pressing and letting go moves the step from under the pointer. */
  async function setStep(title: string, open: boolean) {
    const opener = button(new RegExp(`^\\d ?${title}`));
    for (let tries = 0; (await opener.getAttribute("aria-expanded")) !== String(open); tries++) {
      if (tries === 3) throw new Error(`The step "${title}" does not respond.`);
      await opener.click();
    }
  }

  async function addressOf(name: string) {
    const area = await sandbox.named(name);
    return `${area.sheet}!${localAddress({ ...area, rows: 1, columns: 1 })}`;
  }

  return {
    ...sandbox,
    banner,
    foot,
    button,
    box,
    menu,
    beside,
    addressOf,
    /** Presses a button, and waits for the work that it starts. */
    async press(name: string | RegExp) {
      await button(name).click();
      await foot.getByRole("progressbar").waitFor({ state: "detached" });
    },
    /** Puts a CSV file on a new sheet, and leaves it selected. */
    async openFile(name: string, text: string | Buffer) {
      await page
        .locator("#file")
        .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
      await page.locator("#message").getByText(`Opened ${name}`).waitFor();
    },
    /** By a preset's title: the menu, its question and, for a variant, the tick in Your business. */
    async kind(label: string) {
      const preset = Object.values(PRESETS).find(({ title }) => title === label);
      if (!preset) return void (await menu("Kind of decision").selectOption({ label }));
      const { id, family, form } = placeOf(preset.id);
      await menu("Kind of decision").selectOption(id);
      if (!family.question) return;
      await pane.getByRole("tab", { name: "Decide" }).click();
      await pane.getByRole("radio", { name: form.answer }).check();
      if (form.preset === preset.id) return;
      await setStep("Your business", true);
      await pane.getByRole("checkbox", { name: form.variant.tick }).check();
      await setStep("Your business", false);
    },
    tab: (name: string) => pane.getByRole("tab", { name }).click(),
    step: (title: string) => setStep(title, true),
    tick: (name: string | RegExp) => pane.getByRole("radio", { name }).check(),
    choose: (label: string, option: string) => menu(label).selectOption({ label: option }),
    chosen: (label: string) => menu(label).locator("option:checked").textContent(),
    async fill(entries: Record<string, string | number>) {
      for (const [label, value] of Object.entries(entries)) await box(label).fill(String(value));
    },
    sees: (words: string | RegExp) => pane.getByText(words).first().waitFor(),
    verdictIs: (name: string | RegExp) =>
      banner.getByRole("heading", { name, exact: true }).waitFor(),
    /** All the digits of the figure beside a label, once the pane has one. */
    figure: async (label: string) =>
      Number(await beside(label).locator("data").getAttribute("value")),

    /** The value of a named cell. */
    cell: async (name: string) => (await sandbox.read(await addressOf(name)))[0][0],
    /** The cells of a sheet: their values, or with `readContents` what was entered. */
    sheet: async (name: string, how = "read") => call(how, await call("usedArea", name)),
    sheetNames: async (): Promise<string[]> => (await call("describe")).taken.sheets,
    /** As when Excel closes the pane and opens it again. */
    async reopen() {
      await page.evaluate("patroSandbox.reopenPane()");
      await eventually(async () => expect(await banner.getAttribute("aria-busy")).toBe("false"));
    },
  };
}
