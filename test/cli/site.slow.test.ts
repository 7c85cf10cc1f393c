import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeSite } from "../../src/cli/site";
import { built } from "../support/build-folder";
import { filesIn, scratchFolder } from "../support/scratch";

const SITE = "https://example.com/tools/patro";
const read = (folder: string, file: string) => readFileSync(join(folder, file), "utf8");
const smallBuild = (more = {}) =>
  scratchFolder({ "manifest.xml": '<Url Value="https://localhost:3000/a.html"/>', ...more });

describe("the site of the real build", () => {
  const site = scratchFolder();
  beforeAll(() => writeSite(dirname(built("manifest.xml")), `${SITE}/`, site));
  const expectInSite = (address: string) => {
    expect(address.startsWith(`${SITE}/`)).toBe(true);
    expect(filesIn(site)).toContain(address.slice(SITE.length + 1));
  };

  test("holds the add-in, the sandbox and the examples, and nothing meant for Node", () => {
    const files = filesIn(site);
    const expected = ["functions.js", "taskpane.js", "index.html", "examples/inventory.xlsx"];
    expect(files).toEqual(expect.arrayContaining(expected));
    expect(files.filter((file) => /^(cli|library|\.built)/.test(file))).toEqual([]);
  });

  test("every address in the manifest and every helpUrl leads to one of its files", () => {
    const inManifest = [...read(site, "manifest.xml").matchAll(/DefaultValue="(http[^"]+)"/g)];
    const { functions } = JSON.parse(read(site, "functions.json"));
    expect(Math.min(inManifest.length, functions.length)).toBeGreaterThan(9);
    for (const [, address] of inManifest) expectInSite(address);
    for (const { helpUrl } of functions) expectInSite(helpUrl);
  });

  test("every link of every page leads to one of its files, but for office.js", () => {
    const links = filesIn(site)
      .filter((file) => file.endsWith(".html"))
      .flatMap((page) =>
        [...read(site, page).matchAll(/(?:href|src)="([^"]+)"/g)].map(
          ([, link]) => new URL(link, `${SITE}/${page}`).href,
        ),
      );
    const own = new Set(links);
    expect(own.delete("https://officeapis.public.onecdn.static.microsoft/1/office.js")).toBe(true);
    own.forEach(expectInSite);
  });

  test("no file still names the development address", () => {
    expect(filesIn(site).filter((file) => read(site, file).includes("localhost:3000"))).toEqual([]);
  });
});

test.each([
  ["https://example.com", "https://example.com"],
  ["HTTPS://Example.com:8443/Patro//", "https://example.com:8443/Patro"],
  ["https://example.com/R&D/my tools", "https://example.com/R&#38;D/my%20tools"],
  ["https://example.com/$1/$'", "https://example.com/$1/$&#39;"],
])("%s stands in the manifest as %s", (address, written) => {
  const site = scratchFolder();
  writeSite(smallBuild(), address, site);
  expect(read(site, "manifest.xml")).toBe(`<Url Value="${written}/a.html"/>`);
});

test.each([
  ["http://example.com", /HTTPS/],
  ["example.com/patro", /HTTPS/],
  ["https:example.com", /HTTPS/],
  ["https://", /HTTPS/],
  ["", /HTTPS/],
  ["https://example.com/?page=1", /must name a folder/],
  ["https://example.com/#top", /must name a folder/],
  ["https://name:word@example.com", /must name a folder/],
  ["https://example.com/patro/manifest.xml", /must name a folder/],
])("the address %j is refused before anything is written", (address, message) => {
  const site = join(scratchFolder(), "site");
  expect(() => writeSite(smallBuild(), address, site)).toThrow(message);
  expect(existsSync(site)).toBe(false);
});

test.each(["notes.txt", "manifest.xml", "old/index.html", ".patro-site.json"])(
  "a folder that holds someone else's %s is refused and left as it was",
  (file) => {
    const site = scratchFolder({ [file]: "theirs" });
    expect(() => writeSite(smallBuild(), SITE, site)).toThrow(/did not write/);
    expect(filesIn(site)).toEqual([file]);
    expect(read(site, file)).toBe("theirs");
  },
);

test("a file in place of the folder is refused", () => {
  const file = join(scratchFolder({ site: "theirs" }), "site");
  expect(() => writeSite(smallBuild(), SITE, file)).toThrow(/is a file/);
});

test("a folder inside the build is refused", () => {
  const build = smallBuild();
  expect(() => writeSite(build, SITE, join(build, "site"))).toThrow(/PATRO's own files/);
});

test("an earlier site is replaced whole, whatever Finder left in it", () => {
  const site = scratchFolder({ ".DS_Store": "" });
  writeSite(smallBuild({ "help/gone.html": "" }), "https://old.example.com", site);
  writeSite(smallBuild(), SITE, site);
  expect(filesIn(site)).toEqual([".DS_Store", ".patro-site.json", "manifest.xml"]);
  expect(read(site, "manifest.xml")).toContain(SITE);
});

test("an earlier site to which someone added a file is refused", () => {
  const site = scratchFolder();
  writeSite(smallBuild({ "help/index.html": "" }), SITE, site);
  writeFileSync(join(site, "help/ours.html"), "theirs");
  expect(() => writeSite(smallBuild(), SITE, site)).toThrow(/such as help\/ours.html/);
});

test("the site's sandbox is told how the add-in is deployed, and a mistyped route is refused", () => {
  const [build, site] = [smallBuild({ "index.html": "<title>PATRO</title>" }), scratchFolder()];
  writeSite(build, SITE, site, "\\\\files\\R&D$&");
  expect(read(site, "index.html")).toBe(
    '<meta name="patro-deployed" content="\\\\files\\R&#38;D$&#38;" /><title>PATRO</title>',
  );
  expect(() => writeSite(build, SITE, site, "amdin")).toThrow(
    /--deployed must be.*\\\\computer\\folder.*"amdin"/,
  );
});
