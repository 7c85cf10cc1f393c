import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { LOCAL_ADD_IN_URL } from "../../src/cli/addresses";
import { built, ROOT } from "../support/build-folder";

const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
const manifest = new DOMParser().parseFromString(read("manifest.xml"), "text/xml");

const all = (tag: string, within: any = manifest): any[] =>
  Array.from(within.getElementsByTagName(tag));
const one = (tag: string, within?) => all(tag, within)[0];
const resources = new Map(
  all("*", one("Resources")).map((item) => [
    item.getAttribute("id"),
    item.getAttribute("DefaultValue"),
  ]),
);
/** What the element's resid, or that of the SourceLocation in it, stands for. */
const target = (element) =>
  resources.get((one("SourceLocation", element) ?? element).getAttribute("resid"));
const fileOf = (url: string) => built(url.slice(LOCAL_ADD_IN_URL.length + 1));

describe("the manifest", () => {
  test("keeps the id and the namespace that saved workbooks depend on", () => {
    expect(one("Id").textContent).toBe("5b051508-0faa-477c-8042-9032cabb04b6");
    expect(target(one("Namespace"))).toBe("PATRO");
  });

  test("has the package's version", () => {
    expect(one("Version").textContent).toBe(`${JSON.parse(read("package.json")).version}.0`);
  });

  test("asks for nothing that Excel 2021 lacks", () => {
    const sets = Object.fromEntries(
      all("Set").map((set) => ["Name", "MinVersion"].map((name) => set.getAttribute(name))),
    );
    expect(sets).toEqual({ SharedRuntime: "1.1", ExcelApi: "1.12" });
    expect(one("Permissions").textContent).toBe("ReadWriteDocument");
  });

  test("runs the functions, the button and the pane in one long-lived page", () => {
    const users = ["Runtime", "Page", "FunctionFile", "Action"].map(
      (tag) => one("SourceLocation", one(tag)) ?? one(tag),
    );
    expect(new Set(users.map((element) => element.getAttribute("resid"))).size).toBe(1);
    expect(target(one("Runtime"))).toBe(
      one("SourceLocation", one("DefaultSettings")).getAttribute("DefaultValue"),
    );
    expect(one("Runtime").getAttribute("lifetime")).toBe("long");
    expect(all("TaskpaneId")).toEqual([]);
    expect([target(one("Script")), target(one("Metadata"))]).toEqual(
      ["functions.js", "functions.json"].map((file) => `${LOCAL_ADD_IN_URL}/${file}`),
    );
  });

  test("defines each resource that it uses, and no other, within Office's lengths", () => {
    const used = all("*").flatMap((element) => element.getAttribute("resid") ?? []);
    expect(new Set(used)).toEqual(new Set([...resources.keys()].filter(Boolean)));
    const longest = (texts: string[]) => Math.max(...texts.map((text) => text.length));
    const strings = (tag: string) =>
      all("bt:String", one(tag)).map((item) => item.getAttribute("DefaultValue"));
    expect(longest(used)).toBeLessThanOrEqual(32);
    expect(longest(strings("bt:ShortStrings"))).toBeLessThanOrEqual(125);
    expect(
      longest([...strings("bt:LongStrings"), one("Description").getAttribute("DefaultValue")]),
    ).toBeLessThanOrEqual(250);
  });

  test("names only files that the build makes", () => {
    const urls = all("*")
      .map((element) => element.getAttribute("DefaultValue"))
      .filter((value) => value?.includes("://"));
    expect(urls.length).toBeGreaterThan(0);
    for (const url of urls) {
      expect(url.startsWith(`${LOCAL_ADD_IN_URL}/`)).toBe(true);
      expect(readFileSync(fileOf(url)).length).toBeGreaterThan(0);
    }
  });

  test("has icons of the sizes that it claims", () => {
    const icons = [
      ...all("Icon")
        .flatMap((icon) => all("bt:Image", icon))
        .map((image) => [target(image), Number(image.getAttribute("size"))]),
      [one("IconUrl").getAttribute("DefaultValue"), 32],
      [one("HighResolutionIconUrl").getAttribute("DefaultValue"), 64],
    ];
    for (const [url, size] of icons) {
      const png = readFileSync(fileOf(url));
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
        "PNG",
        size,
        size,
      ]);
    }
  });
});
