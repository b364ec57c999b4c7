import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { pipelossJson, toCsv } from "../support/cli.js";
import { column, reference, scratchFolder, table } from "../support/fixtures.js";
import { HOST_NAMES, useHosts } from "../support/hosts.js";
import { schemeOf21Zones } from "../support/models.js";

const open = useHosts();
const folder = scratchFolder();
afterAll(folder.remove);

async function savedPage({ page, click }) {
  const [download] = await Promise.all([page.waitForEvent("download"), click("Save HTML report")]);
  return readFileSync(await download.path(), "utf8");
}

async function useSubmain(host, rows) {
  await host.addSheet("Job", rows);
  await host.select("Job", "B2");
  await host.tab("Submain");
  await host.click("Use selected table");
  await host.field("Inlet pressure").fill("35");
  await host.field("Inlet elevation").fill("4.2");
}

describe.each(HOST_NAMES)("in the %s host", (name) => {
  test("Compare answers as you type, and names a slip", async () => {
    const { field, sees, pane } = await open(name);
    await sees("0.19841 m");
    await field("Roughness").fill("0.6");
    await sees("f 0.025747");
    expect(await pane.locator("tr", { hasText: "Blasius *" }).count()).toBe(1);
    await field("Units").selectOption("SI");
    await sees("looks like millimetres without units");
  });

  test("Insert example adds live sheets, and leaves the user's alone", async () => {
    const host = await open(name);
    if (name === "excel") await host.addSheet("Blenheim", [["mine"]]);
    const before = await host.values("Blenheim", "A1");
    await host.click("Insert example");
    await host.sees('Added the sheets "Blenheim (2)"');
    expect(await host.values("Blenheim", "A1")).toEqual(before);
    await expect
      .poll(async () => (await host.values("Blenheim (2)", "D8:D33")).flat())
      .toEqual(reference("blenheim-table1").map((row) => expect.closeTo(row.colebrook, 9)));
    expect(await host.formulas("Submain", "K9")).toEqual([
      '=PIPE.HF_DW(G9:G38, C9:C38, B9:B38, $C$6, "L/s", , E9:E38)',
    ]);
  });

  test("Functions tries an example on a new sheet", async () => {
    const { tab, pane, click, values, sees } = await open(name);
    await tab("Functions");
    await pane.locator("summary", { hasText: "Q_DW" }).click();
    await click("Try Q_DW");
    await sees('Added the sheet "Q_DW example"');
    await expect.poll(() => values("Q_DW example", "B10")).toEqual([[expect.closeTo(62, 3)]]);
  });

  test("Compare takes a table, draws its charts and writes its reports", async () => {
    const host = await open(name);
    const { pane, sees, click, field } = host;
    await host.addSheet("Pipes", [
      ["Name", "Flow (L/s)", "Diameter (mm)", "Roughness (mm)"],
      ["1-2", 2, 50, 0.6],
      ["<b>", 5, 75, 0.007],
    ]);
    await host.workbook.write("Pipes", { row: 3, column: 0 }, [["=1+1", 0.01, 50, 0.007]]);
    await host.select("Pipes", "A1:D4");
    await field("Many pipes").check();
    await sees("on all 26 pipes: Barr (6)");
    await click("Use selected table");
    await pane.getByText("4 methods, tolerance 1%").click();
    await field("Haaland").uncheck();
    await field("Tolerance").fill("0.2");
    await sees("Within 0.2% of Colebrook-White on all 2 non-laminar pipes: Barr (6).");
    await sees("Fails the logic check");
    await expect.poll(() => pane.locator("figure > svg").count()).toBe(3);
    expect(await pane.locator("td", { hasText: "<b>" }).count()).toBe(3);
    expect(await savedPage(host)).toMatch(/Within 0\.2%[^]*&#60;b&#62;[^]*<svg/);

    await click("Insert report");
    await sees('Added the sheet "Friction report"');
    // In Excel the chart stands above the table.
    const top = name === "excel" ? 24 : 11;
    await expect
      .poll(async () =>
        column(await host.values("Friction report", `G${top}:S${top + 3}`), "Regime"),
      )
      .toEqual(["turbulent", "turbulent", "laminar"]);
    expect((await host.values("Friction report", `A${top + 1}:A${top + 3}`)).flat()).toEqual([
      "1-2",
      "<b>",
      "=1+1",
    ]);
    if (name === "browser") {
      await expect
        .poll(async () => (await host.values("Friction report", "D7:D9")).flat())
        .toEqual(["no", "yes", "no"]);
    } else {
      const [chart] = await host.page.evaluate(() => window.host.state.sheets.at(-1).charts);
      expect(chart).toMatchObject({
        type: "XYScatter",
        Axes: { ValueAxis: { ScaleType: "Logarithmic" } },
      });
      expect(chart.series.map((series) => [series.name, series.x.left, series.y.top])).toEqual(
        ["Barr (5) as printed", "Barr (6)", "Swamee-Jain"].map((label) => [label, 2, 24]),
      );
    }
  });

  test("a 21-zone scheme has the same numbers in the pane, the grid and the command line", async () => {
    const scheme = schemeOf21Zones();
    writeFileSync(folder.file("scheme.csv"), toCsv(scheme));
    const { zones } = pipelossJson(
      "submain",
      folder.file("scheme.csv"),
      "--inlet-pressure",
      "35m",
      "--inlet-elevation",
      "4.2m",
      "--rated-pressure",
      "30m",
    );

    const host = await open(name);
    await useSubmain(host, scheme);
    await host.field("Rated pressure").fill("30");
    await host.sees("630 sections, 21 zones");
    await host.sees(`${zones.filter(({ summary }) => summary.passes).length} of 21 zones pass.`);
    await host.field("Zone").selectOption("Z21");
    await host.sees(zones[20].summary.totalLoss.toFixed(3));
    await host.sees("Pressure, zone Z21");

    await host.click("Insert live results");
    await host.sees("The results are at L1");
    const pressures = zones.flatMap(({ sections }) =>
      sections.map(({ pressure }) => expect.closeTo(pressure, 9)),
    );
    await expect
      .poll(async () => column(await host.values("Job", "L1:Y631"), "Pressure"))
      .toEqual(pressures);
    await expect
      .poll(async () => column(await host.values("Job", "AA1:AL22"), "Inlet flow"))
      .toEqual(zones.map(({ summary }) => expect.closeTo(1000 * summary.inletFlow, 8)));
  });

  test("Submain sizes a table with no diameters, clear of the user's cells", async () => {
    const host = await open(name);
    await useSubmain(
      host,
      table("submain-30").map((row, index) => [
        ...row.toSpliced(2, 1),
        ...(index === 9 ? ["", "", "", "keep me"] : []),
      ]),
    );
    await host.sees('no column is headed "Diameter" or "Pipe"');
    await host.field("Size the pipes").check();
    await host.sees("Passes: the submain is within its limits.");
    expect(await savedPage(host)).toContain("Bill of materials");
    await host.click("Insert live results");
    await host.sees("The results are at N1");
    await expect.poll(() => host.values("Job", "O2")).toEqual([["PVC-U PN10 DN250"]]);
    expect(await host.values("Job", "I10")).toEqual([["keep me"]]);
  });

  test("Submain follows edits to the template when you come back to it", async () => {
    const host = await open(name);
    await host.tab("Submain");
    await host.click("Insert template");
    await host.sees('Fill in the sheet "New submain"');
    await host.write("New submain", "A5", [["A", 25, 225, 62]]);
    await host.click("Use selected table");
    await host.sees("0.198");
    await host.write("New submain", "B5", [[50]]);
    await host.field("Max velocity").focus();
    await host.sees("0.397");
  });

  test("Tools checks the installation, and cleans up", async () => {
    const { tab, click, sees, workbook } = await open(name);
    const before = await workbook.sheetNames();
    await tab("Tools");
    await click("Check installation");
    await sees("6 of 6 checks passed.");
    expect(await workbook.sheetNames()).toEqual(before);
  });

  test("Tools inserts a network, and copies it as values", async () => {
    const host = await open(name);
    await host.tab("Tools");
    await host.click("Insert network example");
    await host.sees('Added the sheet "Network"');
    await host.write("Network", "A22", [["=1+2"]]);
    await expect.poll(() => host.values("Network", "J5")).toEqual([[expect.closeTo(45, 8)]]);
    await expect.poll(() => host.values("Network", "K15")).toEqual([[expect.closeTo(45, 8)]]);
    const shown = async (sheet) =>
      (await host.values(sheet, "A1:O20")).flat().map((value) => value || null);
    const before = await shown("Network");

    await host.click("Copy sheet as values");
    await host.sees('Added the sheet "Network values", with 2 formulas as values.');
    await expect.poll(() => shown("Network values")).toEqual(before);
    expect((await host.formulas("Network values", "A1:O22")).filter(Boolean)).toEqual(["=1+2"]);
    expect((await host.formulas("Network", "A1:O22")).filter(Boolean)).toHaveLength(3);
  });
});

test("Check installation reports an Excel that passes blanks as zeros", async () => {
  const { tab, click, sees, pane } = await open("excel", { saved: { passesBlanksAsZero: true } });
  await tab("Tools");
  await click("Check installation");
  await sees("5 of 6 checks passed.");
  expect(await pane.locator(".note.bad").innerText()).toMatch(/^Blank cells arrive as 0/);
});
