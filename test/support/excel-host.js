// The production add-in, behind Microsoft's office.js, above the stand-in in excel/.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { filesOf, serve, watchedPage } from "./chromium.js";
import { ROOT } from "./fixtures.js";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

function bundle(path, globalName) {
  return buildSync({ entryPoints: [join(ROOT, path)], bundle: true, write: false, globalName })
    .outputFiles[0].text;
}

/** The site, with the npm package's office.js in place of the CDN's. */
async function startSite() {
  const page = readFileSync(join(ROOT, "dist/excel/taskpane.html"), "utf8");
  const [own, office] = ["dist/excel", "node_modules/@microsoft/office-js/dist"].map(filesOf);
  const url = await serve((request, response) => {
    if (request.url !== "/taskpane.html")
      return own(request, response, () => office(request, response));
    response.setHeader("Content-Type", "text/html");
    response.end(page.replace(OFFICE_CDN, "/"));
  });
  return {
    url,
    bridge: bundle("test/support/excel/bridge.js"),
    adapter: bundle("src/excel/office-workbook.ts", "adapter"),
  };
}

const nameLists = new Map();

/** IronCalc is loaded only by the tests that call a LAMBDA. */
async function callLambda(names, name, args) {
  const { callNative } = await import("./ironcalc.js");
  const key = JSON.stringify(names);
  if (!nameLists.has(key))
    nameLists.set(
      key,
      names.map(({ Name, Formula }) => ({ name: Name, formula: Formula })),
    );
  return callNative(nameLists.get(key), name, args);
}

let site;

/** The test gets its own copy of the adapter. */
async function open({ saved, colorScheme, prepare }) {
  const { url, bridge, adapter } = await (site ??= startSite());
  const page = await watchedPage(url, { width: 320, height: 900 });
  if (colorScheme) await page.emulateMedia({ colorScheme });
  await prepare?.(page, url);
  await page.exposeFunction("callLambda", callLambda);
  await page.addInitScript(`window.savedWorkbook = ${JSON.stringify(saved)};\n${bridge}`);
  await page.goto(`${url}taskpane.html`);
  await page.getByRole("tablist", { name: "Pipeloss" }).waitFor();
  await page.addScriptTag({ content: adapter });
  await page.evaluate(() => {
    // Any call above the stand-in's ExcelApi now throws.
    OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    // This office.js is older than undo groups, so their refusal is made above it.
    const { run } = Excel;
    const refusal = new OfficeExtension.Error({ code: "UndoNotSupported", message: "No undo." });
    Excel.run = (options, work) =>
      options.mergeUndoGroup && window.host.state.refusesUndoGroups
        ? Promise.reject(refusal)
        : run(options, work);
    window.pipeloss = { workbook: window.adapter.officeWorkbook };
  });
  return page;
}

export const excelHost = {
  open,
  /** The workbook is opened in a new page. */
  reopen: async (page) => open({ saved: await page.evaluate(() => window.host.state) }),
  release: (page) => page.close(),
  select([sheet, selection]) {
    window.host.root.Worksheets.GetItem(sheet).Activate();
    window.host.state.selection = selection;
  },
};

export function pretendToBeMac(page) {
  return page.evaluate(() => {
    const context = Object.create(Office.context, { platform: { value: "Mac" } });
    window.Office = Object.create(Office, { context: { value: context } });
  });
}
