import { expect, test } from "vitest";
import { driftOf } from "../../../src/sheets/live/drift.js";
import { changeSetting } from "../../../src/sheets/design/settings-list.js";
import { runJob } from "../../../src/reports/run-job.js";
import { SUBMAIN_JOB } from "../../../src/jobs/submain.js";
import { parseCellAddress, sizeOf } from "../../../src/cells/address.js";
import {
  after,
  calculated,
  checked,
  HEADER,
  planLive,
  SECTIONS,
  view,
  written,
} from "../../support/design.js";
import { column, table } from "../../support/fixtures.js";
import { schemeOf21Zones } from "../../support/models.js";

const TABLE = [HEADER, ...SECTIONS];
const withLive = (sheet) => after(sheet, planLive(sheet));
const typed = (sheet, address, ...entries) =>
  after(sheet, { blocks: [{ at: parseCellAddress(address), entries }] });
const drift = (sheet) =>
  driftOf(sheet.snapshot, runJob(SUBMAIN_JOB, { table: sheet.source }, {}).account)?.text;

test.each([
  ["a short table", TABLE],
  ["unnamed sections", TABLE.map((row) => row.slice(1))],
  ["a title", [["Top paddock"], [], ...TABLE]],
  [
    "settings above",
    [["Top paddock"], ["Inlet elevation (m)", 10.2], ["Temperature (°C)", 12], [], ...TABLE],
  ],
  ["settings below", [...TABLE, [], ["Inlet elevation (m)", 10.2]]],
  ["settings beside", [[...HEADER, null, "Inlet elevation (m)", 10.2], ...SECTIONS]],
  ["a total", [...TABLE, ["Total", 100, null, 4]]],
  [
    "a header of two lines",
    [
      ["Section", "Length", "Diameter", "Outflow"],
      [null, "m", "mm", "L/s"],
      ...SECTIONS.map((row) => row.slice(0, 4)),
    ],
  ],
  ["30 sections", table("submain-30")],
  ["21 zones", schemeOf21Zones()],
])("with %s, the pane, its formulas and the saved sheet agree", (_, rows) => {
  const bare = view(rows);
  const sheet = withLive(
    after(bare, changeSetting(bare, "inletPressure", { text: "35", unit: "m" })),
  );
  const inPane = checked(sheet.source);
  const { sheet: saved, spills } = calculated(sheet);
  expect([inPane.doubts, drift(sheet)]).toEqual([[], undefined]);
  expect(column(spills[1], "Result")).toEqual(inPane.zones.map(({ summary }) => summary.result));
  expect(column(spills[1], "Min pressure")).toEqual(
    inPane.zones.map(({ summary }) => summary.minPressure),
  );
  expect(checked(saved)).toMatchObject({ doubts: [], zones: inPane.zones });
});

test("inserting again rewrites the same cells, and reaches further down a longer table", () => {
  const first = planLive(view(TABLE));
  const sheet = after(view(TABLE), first);
  const longer = typed(sheet, "A600", ["Z", 50, 70, 0.1, 10]);
  expect(drift(longer)).toMatch(/read A1:G33 of "Job", and the design now fills A1:E600/);
  const again = written(planLive(longer));
  expect(again.L1).toBe('=PIPE.SUBMAIN(IF($A$1:$G$630="","",$A$1:$G$630))');
  expect(Object.keys(again)).toEqual(Object.keys(written(first)));
});

test("30 sections and their settings are fewer than 700 cells to pass", () => {
  const bare = view(table("submain-30"));
  const sheet = withLive(
    after(bare, changeSetting(bare, "inletPressure", { text: "35", unit: "m" })),
  );
  const { height, width } = sizeOf(sheet.live.reads.area);
  expect(height * width).toBeLessThan(700);
});

test("the block that 1.0.0 inserted is updated where it stands", () => {
  const old = view([
    [
      ...HEADER,
      null,
      "Setting",
      "Value",
      null,
      "=PIPE.SUBMAIN($A$1:$E$3, $G$2:$H$2)",
      ...Array(13).fill(null),
      "=PIPE.SUBMAIN_SUMMARY($A$1:$E$3, $G$2:$H$2)",
    ],
    [...SECTIONS[0], null, "Inlet pressure (m)", 30],
    SECTIONS[1],
  ]);
  expect(Object.keys(written(planLive(old)))).toEqual(["J1", "X1", "I1"]);
});

test("nothing of the user's is overwritten", () => {
  const own = view([[...HEADER, null, "=PIPE.SUBMAIN($A$1:$E$3)"], ...SECTIONS]);
  expect(own.live).toBeUndefined();
  expect(written(planLive(own))).not.toHaveProperty("G1");
  const blocked = typed(withLive(view(TABLE)), "M40", ["my note"]);
  expect(() => planLive(blocked)).toThrow("The results need cell M40, which holds something.");
});

test("a setting that the formulas cannot see is reported", () => {
  const sheet = withLive(view(TABLE));
  expect(drift(typed(sheet, "BA2", ["Temperature (°C)", 5]))).toMatch(
    /to the right of the live results/,
  );
});
