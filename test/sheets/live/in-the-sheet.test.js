// What live results look like in each host. Their native formulas are calculated only in the browser's.

import { expect, test } from "vitest";
import { HEADER, SECTIONS } from "../../support/design.js";
import { expectVerdict, onSheet, undo } from "../../support/live.js";
import { useHosts } from "../../support/hosts.js";

const open = useHosts();

async function withLiveResults(name, options) {
  const host = await open(name, options);
  await host.useTable("Job", [[...HEADER, "Pipe"], ...SECTIONS]);
  await host.field("Inlet pressure").fill("30");
  await host.sees("Passes: the submain");
  return host;
}

const onJob = ({ page }, work) =>
  page.evaluate(`(${work})(window.pipeloss.univerAPI.getActiveWorkbook().getSheetByName("Job"))`);

test("the verdict's cell says pass only when that is earned", async () => {
  const host = await withLiveResults("browser");
  await host.click("Insert live results");
  const says = (verdict, ...marks) =>
    expect
      .poll(async () => {
        const cells = (await host.values("Job", "H1:H11")).flat();
        return [cells[0], ...cells.slice(8, 8 + marks.length)];
      })
      .toEqual([verdict, ...marks]);
  await says("pass", "", "");
  expect((await host.values("Job", "H2:H5")).flat()).toEqual([
    "not checked:",
    "minimum pressure",
    "ratings",
    "surge",
  ]);

  for (const [address, rows, ...expected] of [
    ["C10", [[35]], "fail", "", "fails"],
    ["C9", [[55]], "fail", "fails", ""],
    ["B6", [[1.5]], "fail", "", "fails"],
    ["G8", [["Fittings"], [5], [5]], "check"],
    ["D1", [["Outlet's max pressure (m)", 29]], "fail", "fails", ""],
    ["B1", [["-"]], "pass on velocity alone"],
    ["B9", [["fifty"]], "no result: see the pane"],
    ["A900", [["Z", 50, 70, 90, 10]], "check: cells are left out"],
  ]) {
    await host.write("Job", address, rows);
    await says(...expected);
    await undo(host);
    await says("pass");
  }

  await onJob(host, (sheet) => void sheet.insertRowBefore(8));
  await host.write("Job", "A9", [["Lead", 50, 40, 0, 10]]);
  await says("fail", "fails", "");
  await onJob(host, (sheet) => void sheet.deleteRows(8, 2));
  await says("pass");
  for (const column of [0, 7]) {
    await onSheet(host, "Job", (sheet, at) => sheet.insertColumnBefore(at), column);
    await expectVerdict(host, "Job", "check: cells are left out");
    await host.pane.locator(".next").getByRole("button", { name: "Update live results" }).waitFor();
    await undo(host);
    await says("pass");
  }
});

test("a setting beside the table that goes with a deleted row is no pass", async () => {
  const host = await open("browser");
  const settings = [
    ["Setting", "Value"],
    ["Inlet pressure (m)", 30],
    ["Minimum pressure (m)", 20],
  ];
  await host.useTable(
    "Job",
    [HEADER, ...SECTIONS].map((row, at) => [...row, "", ...settings[at]]),
  );
  await host.click("Insert live results");
  await expectVerdict(host, "Job", "pass");
  await onJob(host, (sheet) => void sheet.deleteRows(2, 1));
  await expectVerdict(host, "Job", "check: a setting was deleted");
  await host.sees("A setting has been deleted");
});

test("the browser workbook gets colours, lists and a frozen header, as one step to undo", async () => {
  const host = await withLiveResults("browser");
  const dressing = () =>
    onJob(host, (sheet) => ({
      rules: sheet.getConditionalFormattingRules().length,
      frozen: sheet.getFrozenRows(),
      hasPipes: Boolean(sheet.getRange("F19").getDataValidation()),
      formula: sheet.getRange("L1").getFormula().slice(0, 13),
    }));
  const inserted = { rules: 5, frozen: 8, hasPipes: true, formula: "=PIPE.SUBMAIN" };
  await host.click("Insert live results");
  await expect.poll(dressing).toEqual(inserted);
  await host.page.evaluate(() => void window.pipeloss.univerAPI.getActiveWorkbook().undo());
  await expect.poll(dressing).toEqual({ rules: 0, frozen: 0, hasPipes: false, formula: "" });

  await host.click("Insert live results");
  await host.click("Update live results");
  await host.sees("The verdict is in");
  expect(await dressing()).toEqual(inserted);
});

test("Excel gets them too, in one undo group, and keeps the user's own rules", async () => {
  const host = await withLiveResults("excel", { saved: { excelApi: "1.20" } });
  await host.click("Insert live results");
  await host.sees("The verdict is in");
  const before = await host.page.evaluate(() => {
    const { state } = window.host;
    const area = { top: 1, left: 1, bottom: 9, right: 1 };
    state.sheets[1].rules.push({ id: "own", area, Rule: { Formula: "=B2>100" } });
    const { run } = Excel;
    window.groups = 0;
    Excel.run = (options, work) => (
      (window.groups += Number(options.mergeUndoGroup === true)),
      run(options, work)
    );
    return state.undoSteps;
  });
  await host.click("Update live results");
  await host.page.waitForFunction((steps) => window.host.state.undoSteps > steps, before);
  await host.sees("The verdict is in");

  const { sheets, undoSteps, groups } = await host.page.evaluate(() => ({
    ...window.host.state,
    groups: window.groups,
  }));
  const [, { rules, lists, frozenRows }, pipes] = sheets;
  expect([undoSteps - before, groups, frozenRows, rules.length]).toEqual([1, 1, 8, 6]);
  expect(rules.map(({ Rule }) => Rule.Formula)).toEqual(
    expect.arrayContaining(["=B2>100", '=AND(N("Pipeloss")=0,$H9="fails")']),
  );
  expect(lists.map(({ source }) => source)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^='Pipeloss pipes'!\$A\$1:/),
      "Max velocity (m/s),Max velocity (ft/s)",
    ]),
  );
  expect(pipes).toMatchObject({ name: "Pipeloss pipes", isHidden: true });
});
