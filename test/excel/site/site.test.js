import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "linkedom";
import { afterAll, describe, expect, test } from "vitest";
import { nextBuild } from "../../../src/excel/site/next-build.js";
import { VERSION } from "../../../src/cells/version.js";
import { built, gzippedAtStartUp, startUpFiles } from "../../support/bundle.js";
import { slowTest } from "../../support/effort.js";
import { ROOT } from "../../support/fixtures.js";
import { useHosts } from "../../support/hosts.js";
import { storedWorkbook } from "../../support/stored-workbook.js";

const open = useHosts();
const read = (path) => readFileSync(join(ROOT, path), "utf8");

describe("the manifest", () => {
  const text = read("manifest.xml");
  const manifest = new DOMParser().parseFromString(text, "text/xml");
  const childrenOf = (selector) =>
    [...manifest.querySelector(selector).children].map((child) => child.tagName).join(" ");

  test("has its elements in the order of Microsoft's shared-runtime template", () => {
    expect(childrenOf("OfficeApp")).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
    );
    expect(childrenOf("VersionOverrides Host")).toBe("Runtimes AllFormFactors DesktopFormFactor");
    expect(childrenOf("AllFormFactors ExtensionPoint")).toBe("Script Page Metadata Namespace");
    expect(childrenOf("DesktopFormFactor")).toBe("GetStarted FunctionFile ExtensionPoint");
    expect(childrenOf("Control")).toBe("Label Supertip Icon Action");
    expect(childrenOf("Resources")).toBe("bt:Images bt:Urls bt:ShortStrings bt:LongStrings");
  });

  test("defines every resource that it uses, and shares one runtime", () => {
    const used = new Set([...text.matchAll(/resid="(.*?)"/g)].map((match) => match[1]));
    expect(used).toEqual(
      new Set([...text.matchAll(/<bt:\w+ id="(.*?)"/g)].map((match) => match[1])),
    );
    const pages = ["Runtime", "Page SourceLocation", "FunctionFile", "Action SourceLocation"].map(
      (selector) => manifest.querySelector(selector).getAttribute("resid"),
    );
    expect(new Set(pages).size).toBe(1);
  });

  test("is built with the package's version", () => {
    expect(built("manifest.xml")).toContain(
      `<Version>${JSON.parse(read("package.json")).version}.0<`,
    );
  });
});

test("functions.json lets errors in, and has help for every function and argument", () => {
  const { functions, enums, allowErrorForDataTypeAny } = JSON.parse(built("functions.json"));
  const parameters = functions.flatMap((declared) => declared.parameters);
  expect(allowErrorForDataTypeAny).toBe(true);
  expect(
    [...functions, ...parameters].filter(
      ({ description }) => !(description.length > 10 && description.length <= 255),
    ),
  ).toEqual([]);
  expect(new Set(parameters.flatMap(({ customEnumId }) => customEnumId ?? []))).toEqual(
    new Set(enums.map(({ id }) => id)),
  );
});

test("the site's front page and its help offer the template", () => {
  expect(built("index.html")).toContain('href="pipeloss-template.xlsx"');
  expect(built("help/index.html")).toContain('href="../pipeloss-template.xlsx"');
  const { names } = storedWorkbook(readFileSync(join(ROOT, "dist/excel/pipeloss-template.xlsx")));
  expect(names.map(({ name }) => name)).toContain("PL.HF_DW");
});

test("start-up is under 100 kB gzipped, and the charts and the parser wait until they are needed", async () => {
  expect(startUpFiles()).toContain("functions.js");
  expect(gzippedAtStartUp()).toBeLessThan(100_000);
  const { page, tab, sees } = await open("excel");
  const scripts = async () =>
    (
      await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name))
    ).join(" ");
  expect(await scripts()).not.toMatch(/charts\.|audit\./);
  await tab("Audit");
  await sees("Scan workbook");
  expect(await scripts()).toMatch(/audit\./);
});

test("the pane follows Office's theme before the system's", async () => {
  const { pane } = await open("excel", {
    colorScheme: "light",
    saved: { themeBackground: 0x262626 },
  });
  expect(await pane.getAttribute("class")).toContain("dark");
});

describe("deploy", () => {
  // A real deployment must not count on from this one.
  afterAll(() => rmSync(join(ROOT, "dist/site"), { recursive: true, force: true }));
  const deploy = (address) =>
    spawnSync(process.execPath, ["--import", "tsx", "src/excel/site/deploy.ts", address], {
      cwd: ROOT,
      encoding: "utf8",
    });

  slowTest(
    "builds a site under a sub-path, in which every address resolves and none is local",
    () => {
      const base = "https://tools.example.com/water/pipeloss";
      mkdirSync(join(ROOT, "dist/site"), { recursive: true });
      writeFileSync(join(ROOT, "dist/site/manifest.xml"), "<Version>1.0.0.90000</Version>");
      expect(deploy(base).status).toBe(0);
      expect(read("dist/site/manifest.xml")).toContain(`<Version>${VERSION}.90001<`);
      const files = readdirSync(join(ROOT, "dist/site"), { recursive: true }).filter((name) =>
        /\.(xml|json|html|js|css)$/.test(name),
      );
      // The largest file is the grid's own code, which has the word in its test of whether text is a link.
      const sizeOf = (name) => read(`dist/site/${name}`).length;
      const own = files.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(1);
      expect(
        own.filter((name) => /localhost|127\.0\.0\.1/.test(read(`dist/site/${name}`))),
      ).toEqual([]);

      const addresses = [
        ...`${read("dist/site/manifest.xml")}${read("dist/site/functions.json")}`.matchAll(
          /"(https:[^"]*)"/g,
        ),
      ].map((match) => match[1]);
      expect(addresses.length).toBeGreaterThan(30);
      expect(
        addresses.filter((address) => !existsSync(address.replace(base, join(ROOT, "dist/site")))),
      ).toEqual([]);
      for (const page of ["taskpane.html", "workbook/index.html"])
        expect(read(`dist/site/${page}`)).not.toMatch(/(src|href)="\//);
      expect(files).toContain(join("workbook", "workbook.js"));
    },
  );

  test("raises the manifest's version by the clock, and past the last one built", () => {
    const noon = Date.UTC(2026, 0, 2, 12);
    expect(nextBuild("", noon)).toBe(36);
    expect(nextBuild("<Version>1.1.0.36</Version>", noon)).toBe(37);
  });

  test.each(["http://tools.example.com", "https://localhost:3000", "tools.example.com"])(
    "refuses %s",
    (address) => {
      expect(deploy(address)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/HTTPS address|cannot reach/),
      });
    },
  );
});
