// Ways in which Excel is known to differ from the browser workbook. The stand-in has each of them.

import { expect, test } from "vitest";
import { HEADER, SECTIONS } from "../support/design.js";
import { pretendToBeMac } from "../support/excel-host.js";
import { useHosts } from "../support/hosts.js";
import { times } from "../support/random.js";

const open = useHosts();

const AT_30 = [["Inlet pressure (m)", 30], [], HEADER];
const setState = ({ page }, state) =>
  page.evaluate((part) => void Object.assign(window.host.state, part), state);

async function onTable(saved, rows = SECTIONS) {
  const host = await open("excel", { saved });
  await host.useTable("Job", [...AT_30, ...rows]);
  await host.sees("Passes");
  return host;
}

test("an edit that cannot be one step to undo is made all the same, and only once", async () => {
  const host = await onTable({ excelApi: "1.20", refusesUndoGroups: true });
  await host.field("Minimum pressure").fill("31");
  await host.sees("against 31 m");
  expect((await host.values("Job", "A1:A4")).flat()).toEqual([
    "Inlet pressure (m)",
    "Minimum pressure (m)",
    null,
    "Section",
  ]);
});

test("a setting is written while another workbook has the focus", async () => {
  const host = await onTable({ isInactive: true });
  await host.field("Inlet pressure").fill("31");
  await expect.poll(() => host.values("Job", "B1")).toEqual([[31]]);
});

test("while a cell is being edited, the pane asks for Enter", async () => {
  const host = await onTable();
  await setState(host, { isEditingCell: true });
  await host.field("Inlet pressure").fill("31");
  await host.sees("press Enter");
  await setState(host, { isEditingCell: false });
  await host.pane.getByText("press Enter").waitFor({ state: "hidden" });
  await expect.poll(() => host.values("Job", "B1")).toEqual([[31]]);
});

test("on a Mac, the template's window is said to be behind", async () => {
  const host = await open("excel");
  await pretendToBeMac(host.page);
  await host.tab("Tools");
  await host.click("Get the template");
  await host.sees("behind this one");
});

test("a limit on the cells of an argument spares a small table, and is named for a large one", async () => {
  const small = times(30, (index) => [`S${index + 1}`, 5, 200, 0.5, 10]);
  const host = await onTable({ mostCells: 1000 }, small);
  await host.click("Insert live results");
  await expect.poll(async () => (await host.values("Job", "A1:AZ2")).flat()).toContain("pass");

  await host.write(
    "Job",
    "A39",
    times(150, (index) => [`T${index + 1}`, 1, 200, 0.1, 10]),
  );
  await host.click("Update live results");
  await host.sees("This Excel refuses to pass a function so many cells");
  await host.tab("Tools");
  await host.click("Check installation");
  await host.sees("Large tables: 20,000 cells are refused");
});
