// The production browser workbook. It is slow to start, so one page serves test after test, as it
// would serve a user for workbook after workbook.

import { press } from "./bar.js";
import { xlsxOf } from "./books.js";
import { filesOf, serve, watchedPage } from "./chromium.js";

const SCREEN = { width: 1440, height: 860 };
/** Less of the grid has to be painted. */
const SMALL_SCREEN = { width: 860, height: 480 };
const BLANK = {
  name: "Blank.xlsx",
  mimeType: "application/octet-stream",
  buffer: Buffer.from(xlsxOf({ Sheet1: {} }, { calcPr: "" })),
};

/** Two addresses, since each has its own storage. */
let sites;
let kept;

/** The grid paints at every frame, and nobody is watching. */
function paintSeldom() {
  window.requestAnimationFrame = (paint) => setTimeout(() => paint(performance.now()), 150);
  window.cancelAnimationFrame = (id) => clearTimeout(id);
}

async function load(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => window.pipeloss, null, { polling: 100 });
  return page;
}

async function visit(url, { prepare, isFullSize } = {}) {
  const page = await watchedPage(url, isFullSize ? SCREEN : SMALL_SCREEN);
  await page.addInitScript(paintSeldom);
  await prepare?.(page, url);
  return load(page, url);
}

/** Does what swaps the workbook, and waits until the pane has been opened on the new one. */
async function swap(page, act) {
  const old = await page.locator("#pane .masthead").elementHandle();
  await act();
  await page.waitForFunction(
    (before) => !before.isConnected && document.querySelector("#pane .masthead"),
    old,
    { polling: 50 },
  );
}

async function openBlank(page) {
  await page.locator("#file").setInputFiles(BLANK);
  // It asks only where there is work that it could be added to.
  const choice = page.locator("#files").getByRole("button", { name: "On its own" });
  await choice.or(page.locator("#loading:visible")).first().waitFor();
  if (await choice.isVisible()) await choice.click();
}

/**
 * It shows an empty workbook, unless it `hasExamples`.
 * A first visit has a new page and an empty store, as has any that is to be prepared.
 */
async function open({ hasExamples, isFirstVisit, isFullSize, prepare }) {
  const [usual, unvisited] = await (sites ??= Promise.all(
    [0, 1].map(() => serve(filesOf("dist/browser"))),
  ));
  if (isFirstVisit || prepare) return visit(unvisited, { prepare, isFullSize });
  const isNew = !kept;
  const page = (kept ??= await visit(usual));
  if (isNew && hasExamples) return page;
  if (hasExamples) await swap(page, () => press(page, "Start afresh"));
  else await swap(page, () => openBlank(page));
  return page;
}

async function forget(page) {
  const { origin } = new URL(page.url());
  await page.goto("about:blank");
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "indexeddb" });
  await page.close();
}

export const browserHost = {
  open,
  openBlank: (page) => swap(page, () => openBlank(page)),
  async reopen(page) {
    await page.locator("#saved:not(.saving)").waitFor();
    return load(page, page.url());
  },
  newTab: (page) => visit(page.url()),
  /** A page in which a test has failed is not used again. */
  async release(page, hasFailed) {
    if (page === kept && !hasFailed) return;
    if (page === kept) kept = undefined;
    await forget(page);
  },
  select: ([sheet, address]) =>
    window.pipeloss.univerAPI
      .getActiveWorkbook()
      .getSheetByName(sheet)
      .activate()
      .getRange(address)
      .activate() && null,
};
