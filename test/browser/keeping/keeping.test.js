import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inGrid, isKept, noticeOf, press, savedFile } from "../../support/bar.js";
import { slowTest } from "../../support/effort.js";
import { fixture } from "../../support/fixtures.js";
import { useHosts } from "../../support/hosts.js";

const open = useHosts();

/** Puts entries in the browser's store, and gives all that it then has. */
function stored(page, entries = {}) {
  return page.evaluate(async (given) => {
    const answer = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const opening = indexedDB.open("pipeloss");
    opening.onupgradeneeded = () => opening.result.createObjectStore("workbooks");
    const store = (await answer(opening))
      .transaction("workbooks", "readwrite")
      .objectStore("workbooks");
    for (const [key, value] of Object.entries(given)) store.put(value, key);
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(answer));
    return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  }, entries);
}

const withStored = (entries) => ({
  async prepare(page, url) {
    await page.goto(`${url}icon.svg`);
    await stored(page, entries);
  },
});

const KEPT = JSON.parse(readFileSync(fixture("books/kept-1.json"), "utf8"));

const warnsOnClosing = (page) =>
  page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

test("a first visit has the example's verdict before the grid has come, and the pane agrees", async () => {
  let early;
  const { page, pane } = await open("browser", {
    async prepare(page, url) {
      await page.route("**/start.*.js", () => undefined, { times: 1 });
      await page.goto(url, { waitUntil: "commit" });
      early = await page.locator("#first-look .verdict").innerText();
      await page.locator("#first-look figure > svg").first().waitFor();
    },
  });
  expect(early).toMatch(/^Passes/);
  expect(await pane.locator(".verdict").innerText()).toBe(early);
  expect(await page.locator("#first-look").count()).toBe(0);
});

test("the first screen has a loading state, and then the example's pressures and profile", async () => {
  const { page, pane } = await open("browser", {
    isFullSize: true,
    async prepare(page, url) {
      await page.route("**/workbook.js*", (route) => route.abort(), { times: 1 });
      await page.goto(url);
      await page.getByText("Loading the workbook").waitFor();
    },
  });
  const profile = pane.locator("figure > svg").first();
  await profile.waitFor();
  const { y, height } = await profile.boundingBox();
  expect(y + height).toBeLessThan(page.viewportSize().height);
  const [shown, heading] = await inGrid(page, (book) => [
    book.getActiveSheet().getVisibleRange(),
    book.getActiveSheet().getRange("K10").getValue(),
  ]);
  expect([heading, shown.startColumn === 0 && shown.endColumn > 10]).toEqual([
    "Pressure (m)",
    true,
  ]);
  expect([await page.locator("#loading").isVisible(), await stored(page)]).toEqual([false, {}]);
  expect(await warnsOnClosing(page)).toBe(false);
});

test("a reload loses nothing, and starting afresh keeps the earlier workbook", async () => {
  const { page, write, values, workbook, reopen, sees, select } = await open("browser", {
    isFirstVisit: true,
  });
  await write("Submain", "E17", [[30]]);
  await inGrid(page, (book) => {
    book.insertDefinedName("Lengths", "Submain!$B$11:$B$40");
    book.getActiveSheet().getRange("B30").setNumberFormat("0.000").setBackground("#00ff00");
  });
  await write("Blenheim", "K1", [["=SUM(Lengths)"]]);
  await workbook.saveRecord("pipeloss.pipes", "a record");
  await page.getByLabel("Name of the workbook").fill("<b>Hill</b>");
  await page.keyboard.press("Tab");
  await isKept(page);
  await expect.poll(() => values("Blenheim", "K1")).toEqual([[750]]);
  const before = await workbook.snapshot();

  await reopen();
  expect(await workbook.snapshot()).toEqual(before);
  expect(await workbook.loadRecord("pipeloss.pipes")).toBe("a record");
  expect(
    await inGrid(page, (book) => {
      const sheet = book.getActiveSheet();
      return [sheet.getRange("B30").getDisplayValue(), sheet.getRange("B30").getBackground()];
    }),
  ).toEqual(["25.000", "#00ff00"]);
  await sees("Fails: over velocity");

  await page.locator("#grid").click({ position: { x: 100, y: 250 } });
  await select("Submain", "A40");
  await page.keyboard.type("unentered", { delay: 60 });
  await press(page, "Start afresh");
  await page.getByText('"<b>Hill</b>" is still in this browser').waitFor();
  expect(await values("Submain", "E17")).toEqual([[2.07]]);
  await press(page, "Workbooks");
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await sees("Fails: over velocity");
  expect(await values("Submain", "I1")).toEqual([["fail"]]);
  expect(await values("Submain", "A40")).toEqual([["unentered"]]);
});

slowTest("a second tab works on a copy, and each tab comes back to its own", async () => {
  const first = await open("browser", withStored(KEPT));
  const second = await first.newTab();
  expect(await noticeOf(second.page)).toContain("open in another tab");

  await first.write("pipes", "H2", [["first"]]);
  await isKept(first.page);
  await second.write("pipes", "H2", [["second"]]);
  await isKept(second.page);
  await press(second.page, "Workbooks");
  second.page.once("dialog", (dialog) => dialog.accept());
  await press(second.page, "Delete");
  await second.page.getByText("Close it there first").waitFor();

  await first.reopen();
  await second.reopen();
  expect([await first.values("pipes", "H2"), await second.values("pipes", "H2")]).toEqual([
    [["first"]],
    [["second"]],
  ]);
});

test("a store that fails is said to, and closing warns until the work is safe", async () => {
  const { page, write, values, reopen } = await open("browser", withStored(KEPT));
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (window.isFull && key.endsWith("grid"))
        throw new DOMException("full", "QuotaExceededError");
      return put.call(this, value, key);
    };
    window.isFull = true;
  });
  await write("pipes", "H2", [[2]]);
  await page.getByText("Not saved: this browser's storage is full").waitFor();
  expect(await warnsOnClosing(page)).toBe(true);
  page.once("dialog", (dialog) => dialog.dismiss());
  await Promise.all([page.waitForEvent("dialog"), press(page, "Start afresh")]);
  expect(await values("pipes", "H2")).toEqual([[2]]);
  await savedFile(page);
  expect(await warnsOnClosing(page)).toBe(false);

  await page.evaluate(() => (window.isFull = false));
  await write("pipes", "H3", [[3]]);
  await isKept(page);
  await reopen();
  expect(await values("pipes", "H2:H3")).toEqual([[2], [3]]);
});

slowTest("with no store at all it still works, and says that nothing is kept", async () => {
  const prepare = (page) =>
    page.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("denied", "SecurityError");
      };
    });
  const { page, write } = await open("browser", { prepare });
  expect(await noticeOf(page)).toContain("This browser will keep nothing");
  await write("Submain", "E17", [[30]]);
  await page.getByText("Not saved").waitFor();
  expect(await warnsOnClosing(page)).toBe(true);
});

test("records that cannot be read are never overwritten", async () => {
  const unreadable = {
    "newer about": { version: 2, name: "From the future", savedAt: 1 },
    "newer grid": { sheets: "in some other form" },
    "damaged about": { version: 1, name: "Cut short", savedAt: 2 },
    "damaged grid": { data: { sheetOrder: ["gone"], sheets: {} } },
  };
  const { page, write } = await open("browser", withStored(unreadable));
  expect(await noticeOf(page)).toContain("has been left as it is");
  await write("Submain", "E17", [[30]]);
  await isKept(page);
  const after = await stored(page);
  expect(after).toMatchObject(unreadable);
  expect(Object.keys(after)).toHaveLength(6);
});

test("a workbook kept in version 1 opens whole", async () => {
  const { page, values, workbook } = await open("browser", withStored(KEPT));
  expect(await values("pipes", "B2:D3")).toEqual([
    [expect.closeTo(0.19841, 5), 124, 93],
    [null, 62, null],
  ]);
  expect(await workbook.loadRecord("pipeloss.pipes")).toBe("a record");
  expect(await inGrid(page, (book) => book.getActiveSheet().getRange("B2").getDisplayValue())).toBe(
    "0.198",
  );
});
