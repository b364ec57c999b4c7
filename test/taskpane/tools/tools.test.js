import { describe, expect, test } from "vitest";
import { repeatIn } from "../../support/effort.js";
import { column } from "../../support/fixtures.js";
import { HOST_NAMES, useHosts } from "../../support/hosts.js";

const open = useHosts();

async function onTools(name, rows, options) {
  const host = await open(name, options);
  await host.addSheet("Other", [[4]]);
  await host.addSheet("Job", rows);
  await host.select("Job", "A1");
  await host.tab("Tools");
  return host;
}

describe.each(HOST_NAMES)("in the %s host", (name) => {
  test("the installation is checked, with a result to paste, and nothing is left behind", async () => {
    const { tab, click, sees, sheetNames, field } = await open(name);
    const before = await sheetNames();
    await tab("Tools");
    await click("Check installation");
    await sees("checks passed.");
    const report = await field("To paste into a bug report").inputValue();
    expect(report).not.toContain("FAIL");
    expect(report.match(/^ok/gm)).toHaveLength(16);
    expect(report).toMatch(
      name === "excel"
        ? /ExcelApi 1\.14[^]*Blank cells: they arrive as 0/
        : /they arrive as blanks/,
    );
    expect(await sheetNames()).toEqual(before);
  });

  repeatIn(name)("the network example takes in a new pipe, and is copied as values", async () => {
    const host = await open(name);
    await host.make("Ring main");
    await host.write("Ring main", "A30", [["Spur", "A", "New", 50, "PVC-U PN10 DN63"]]);
    await host.write("Ring main nodes", "A30", [["New", 20, 3]]);
    const flows = async (sheet) =>
      column(await host.values(sheet, "R5:AB15"), "Flow").filter(Boolean);
    await expect.poll(async () => (await flows("Ring main results")).at(-1)).toBeCloseTo(3, 8);

    await host.select("Ring main results", "A1");
    await host.tab("Tools");
    await host.click("Copy sheet as values");
    await host.sees('Added the sheet "Ring main results values"');
    expect(await flows("Ring main results values")).toEqual(await flows("Ring main results"));
    expect((await host.formulas("Ring main results values", "A5:AB15")).filter(Boolean)).toEqual(
      [],
    );
  });

  repeatIn(name)(
    "a copy keeps native spills alive, and freezes what leads to another sheet",
    async () => {
      const host = await onTools(name, [
        [5000, "=A1:A3*2", "=PIPE.REGIME(A1:A3)", "=A1/Other!A1", "=SUM(B1:B3)"],
        [1000],
        [3000],
      ]);
      await expect.poll(() => host.values("Job", "C3")).toEqual([["critical"]]);
      await host.click("Copy sheet as values");
      await host.sees("with 2 formulas as values");
      expect((await host.formulas("Job values", "A1:E3")).filter(Boolean)).toEqual([
        "=A1:A3*2",
        "=SUM(B1:B3)",
      ]);
      await host.write("Job values", "A2", [[7]]);
      await expect
        .poll(() => host.values("Job values", "B1:E3"))
        .toEqual([
          [10_000, "turbulent", 1250, 16_014],
          [14, "laminar", null, null],
          [6000, "critical", null, null],
        ]);
    },
  );

  test("a cell's error is explained: in a spill, in a nested call, and where PIPE is not at fault", async () => {
    const host = await onTools(name, [
      [
        62,
        '=PIPE.VELOCITY(A1:A2, 225, "L/s")',
        '=2*PIPE.VELOCITY(62, PIPE.BORE("PVC PN11", "L/s"), "L/s")',
        "=1/0",
        "=PIPE.REGIME(A1:A2)",
      ],
      ["lots", "", "", "", "in the way"],
    ]);
    await expect.poll(() => host.values("Job", "C1")).toEqual([[{ error: "#N/A" }]]);
    for (const [address, text] of [
      ["B2", 'B2 shows #VALUE!. flow is "lots", which is not a number.'],
      ["C1", 'C1 shows #N/A. pipe "PVC PN11" is not in the catalogue. Did you mean'],
      ["D1", "It calls no PIPE function itself"],
      ["E1", "Something is in the way of its results"],
      ["B1", "B1 shows no error."],
    ]) {
      await host.select("Job", address);
      await host.click("Explain this cell");
      await host.sees(text);
    }
  });
});

test.each(["chart", "A1:A2,C3"])("the tools work while the selection is %s", async (selection) => {
  const host = await onTools("excel", [["=PIPE.REGIME(5000)"]]);
  await expect.poll(() => host.values("Job", "A1")).toEqual([["turbulent"]]);
  await host.select("Job", selection);
  await host.click("Explain this cell");
  await host.sees(selection === "chart" ? "No cell is selected." : "C3 shows no error.");
  await host.click("Copy sheet as values");
  await host.sees("with 1 formula as values");
});

test("a protected sheet is not copied, since its copy could not be changed", async () => {
  const host = await onTools("excel", [["=PIPE.REGIME(5000)"]]);
  await host.page.evaluate(() => void (window.host.state.sheets.at(-1).isProtected = true));
  await host.click("Copy sheet as values");
  await host.sees('The sheet "Job" is protected.');
  expect(await host.sheetNames()).not.toContain("Job values");
});
