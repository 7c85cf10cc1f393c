import { join } from "node:path";
import { browserCandidates, launchPackaged } from "../support/browser";

test("on Windows, Chrome and Edge are looked for where their installers put them", () => {
  const candidates = browserCandidates("win32", { "PROGRAMFILES(X86)": "P", LOCALAPPDATA: "L" });
  expect(candidates).toContain(join("P", "Microsoft/Edge/Application/msedge.exe"));
  expect(candidates).toContain(join("L", "Google/Chrome/Application/chrome.exe"));
});

const onLinux = process.platform === "linux" && process.arch === "x64" ? test : test.skip;

onLinux("the packaged browser, for a computer that has none, draws text", async () => {
  const browser = await launchPackaged();
  try {
    const page = await browser.newPage();
    await page.setContent("<span>Roll out</span>");
    expect((await page.locator("span").boundingBox())!.width).toBeGreaterThan(30);
  } finally {
    await browser.close();
  }
});
