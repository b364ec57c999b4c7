import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { evaluate } from "../../../lib/index.js";
import { LAYOUT_JOB } from "../../../src/jobs/layout.js";
import { jsonOf } from "../../../src/reports/run-job.js";
import { pipeloss, pipelossJson, toCsv } from "../../support/cli.js";
import { column, scratchFolder } from "../../support/fixtures.js";
import { run } from "../../support/jobs.js";
import { seeded, times } from "../../support/random.js";

const folder = scratchFolder();
afterAll(folder.remove);

const layout = (blocks, settings) => jsonOf(LAYOUT_JOB, run(LAYOUT_JOB, [blocks], settings));
const each = ({ sections }, key) => sections.map((section) => Number(section[key].toFixed(9)));
const BASIC = "Zone,Rows,Row spacing (m),Row length (m)";
const DRIPLINE = [
  ["Name", "Diameter (mm)", "Spacing (m)", "Emitter flow (L/h)", "Rated pressure (m)", "Barb K"],
  ["Drip", 16, 0.5, 2, 10, 0.2],
];

describe("a block's sections", () => {
  test("run in straight lines from its first row to its last", () => {
    const laid = layout(
      `${BASIC},Last row length (m),Opposite length (m),Last opposite length (m),Feed length (m),First level (m),Last level (m),First end level (m),Last end level (m),First opposite level (m),Last opposite level (m)
A,3,4,100,60,50,0,15,10,11,8,14,11,11`,
    );
    expect(laid.sections.map(({ zone, name }) => `${zone} ${name}`)).toEqual([
      "A R1",
      "A R2",
      "A R3",
    ]);
    expect(each(laid, "length")).toEqual([15, 4, 4]);
    expect(each(laid, "elevation")).toEqual([10, 10.5, 11]);
    expect(each(laid, "lateralLength")).toEqual([100, 80, 60]);
    // The middle row ends at 11 m, which is 0.5 m up in 80 m.
    expect(each(laid, "lateralSlope")).toEqual([-0.02, 0.00625, 0.05]);
    expect(each(laid, "oppositeLength")).toEqual([50, 25, 0]);
    expect(each(laid, "oppositeSlope")).toEqual([0.02, 0.02, 0]);
    expect([laid.zones, laid.doubts]).toEqual([[{ name: "A", area: 4 * (240 + 75) }], []]);
  });

  test("lie on the ground, where that is a plane", () => {
    const random = seeded(29);
    times(50, () => {
      const [along, across] = times(2, () => random.between(-0.08, 0.08));
      const [rows, spacing] = [random.integer(2, 40), random.between(1, 15)];
      const [a, b, c, d] = times(4, () => random.between(20, 200));
      const ground = (row, out) => 50 + along * row * spacing + across * out;
      const corners = [0, a, -c].flatMap((first, side) => [
        ground(0, first),
        ground(rows - 1, [0, b, -d][side]),
      ]);
      const { sections } = layout([
        [
          ...["Rows", "Row spacing", "Row length", "Last row length"],
          ...["Opposite length", "Last opposite length"],
          ...["", "end ", "opposite "].flatMap((side) => [
            `First ${side}level`,
            `Last ${side}level`,
          ]),
        ].map((name, at) => (at > 0 ? `${name} (m)` : name)),
        [rows, spacing, a, b, c, d, ...corners],
      ]);
      for (const [row, section] of sections.entries()) {
        expect(section.elevation).toBeWithin(ground(row, 0), 1e-9);
        expect(section.lateralSlope).toBeWithin(across, 1e-9);
        expect(section.oppositeSlope).toBeWithin(-across, 1e-9);
      }
    });
  });

  test("follow on from one line of a zone to the next, level with it if they give no levels", () => {
    const laid = layout(
      `${BASIC},Feed length (m),First level (m),Last level (m)\nA,2,4,100,,20,21\n,2,3,50,9,,\nB,1,5,80,,,`,
    );
    expect(laid.sections.map(({ name }) => name)).toEqual(["R1", "R2", "R3", "R4", "R1"]);
    expect(each(laid, "length")).toEqual([4, 4, 9, 3, 5]);
    expect(each(laid, "elevation")).toEqual([20, 21, 21, 21, 0]);
    expect(laid.zones.map(({ area }) => area)).toEqual([1100, 400]);
  });

  test("keep feet, and take a slope in place of the ends' levels", () => {
    const [headings, row] = evaluate("LAYOUT", [
      ["Rows", "Row spacing (ft)", "Row length (ft)", "Opposite length (ft)", "Lateral slope (%)"],
      [2, 20, 300, 100, 1.5],
    ]);
    expect(Object.fromEntries(headings.map((heading, at) => [heading, row[at]]))).toMatchObject({
      "Length (ft)": 20,
      "Lateral slope (%)": 1.5,
      "Opposite slope (%)": -1.5,
      "Area (ft²)": 8000,
    });
  });
});

describe("the table of zones", () => {
  const HEADINGS = [
    ...["Zone", "Rows", "Row spacing (m)", "Row length (m)", "Opposite length (m)"],
    ...["First level (m)", "Last level (m)", "First end level (m)", "Last end level (m)"],
    ...["Pipe", "Minimum pressure (kPa)", "Valve loss (m)"],
  ];
  const PIPE = "PVC-U PN10 DN50";
  // Its slopes are under 0.1%, and 0 on the other side, which a function could misread.
  const BLOCKS = [HEADINGS, ["A", 3, 4, 100, 50, 10, 10.4, 10.05, 10.45, PIPE, 100, 2]];
  const TYPED = [
    [
      ...["Length (m)", "Elevation (m)", "Lateral length (m)", "Lateral slope (fraction)"],
      ...["Opposite length (m)", "Opposite slope (fraction)"],
      ...["Pipe", "Minimum pressure (kPa)", "Valve loss (m)"],
    ],
    ...[10, 10.2, 10.4].map((level, at) => [
      4,
      level,
      100,
      0.0005,
      50,
      0,
      PIPE,
      100,
      at ? null : 2,
    ]),
  ];
  const summaryOf = (zones) => evaluate("SUBMAIN_SUMMARY", zones, null, DRIPLINE);
  const [needed] = column(summaryOf(TYPED), "Inlet pressure");

  test("goes straight into a function, with its other columns, and its valve once", () => {
    const summary = summaryOf(evaluate("LAYOUT", BLOCKS));
    expect(column(summary, "Result")).toEqual(["pass"]);
    expect(column(summary, "Inlet pressure")[0]).toBeWithin(needed, 1e-8);
  });

  test("goes through a CSV file, from one with decimal commas", () => {
    const [blocks, zones, laterals] = ["blocks", "zones", "laterals"].map((name) =>
      folder.file(`${name}.csv`),
    );
    writeFileSync(blocks, toCsv(BLOCKS).replaceAll(",", ";").replaceAll(".", ","));
    writeFileSync(laterals, toCsv(DRIPLINE));
    expect(pipeloss(["layout", blocks, "--out", zones]).stdout).toContain(
      "Laid out: 3 rows, 0.18 ha.",
    );
    expect(readFileSync(zones, "utf8")).toContain("A,R2,4,10.2,100,0.05,50,0,600,");
    const [{ summary }] = pipelossJson("submain", zones, "--laterals", laterals).zones;
    expect(summary.result).toBe("pass");
    expect((summary.inletPressure * 998.207 * 9.80665) / 1000).toBeWithin(needed, 1e-3);
  });

  test("leaves a block with no levels at its node's, and not at 0", () => {
    const zones = evaluate("LAYOUT", [
      ["Zone", "Rows", "Row spacing (m)", "Row length (m)", "Pipe"],
      ["A", 3, 4, 50, PIPE],
    ]);
    const pipes = [
      ["From", "To", "Length (m)", "Pipe"],
      ["Tank", "V", 10, PIPE],
    ];
    const nodes = [
      ["Node", "Elevation (m)", "Head (m)", "Zone"],
      ["Tank", 56, 56, null],
      ["V", 50, null, "A"],
    ];
    const lines = evaluate("SCHEME", pipes, nodes, zones, [["Minimum pressure (m)", 10]], DRIPLINE);
    expect(column(lines, "Result")).toEqual(["fail"]);
    expect(column(lines, "Max pressure")[0]).toBeWithin(6, 0.1);
  });

  test("carries a doubt on to the verdict", () => {
    const withFall = BLOCKS.map((row, at) => [...row, at ? 3.5 : "Hump (m)"]);
    const summary = summaryOf(evaluate("LAYOUT", withFall));
    expect(column(summary, "Result")).toEqual(["check"]);
    expect(column(summary, "Notes")[0]).toMatch(/LAYOUT had a doubt.*"Hump \(m\)" was not used/);
  });

  test("takes a First level of 0 as the mark of the others", () => {
    const blocks = [
      ["Rows", "Row spacing (m)", "Row length (m)", "First level (m)", "Last level (m)"],
      [3, 4, 100, 0, 1],
    ];
    const zones = evaluate("LAYOUT", blocks);
    expect([column(zones, "Elevation"), column(zones, "Notes")[0]]).toEqual([["0 m", 0.5, 1], ""]);
  });

  test("doubts a 0 that desktop Excel may have made of a blank", () => {
    const blocks = [
      ["Rows", "Row spacing (m)", "Row length (m)", "Last row length (m)"],
      [3, 4, 100, 0],
    ];
    expect(column(evaluate("LAYOUT", blocks), "Notes")[0]).toMatch(/^Doubt: .*blank cell as 0/);
  });
});

test.each([
  [`${BASIC}\nA,60000,1,10\nB,1e12,1,10`, /row 3.*limit is 100,000/],
  [`${BASIC}\nA,2.5,4,100`, /row 2, column "Rows".*whole number/],
  [`${BASIC}\nA,0,4,100`, /"Rows".*above 0/],
  [`${BASIC}\nA,5,4,`, /"Row length \(m\)".*blank/],
  [`${BASIC}\nA,5,4,0`, /no length/],
  ["Rows,Row spacing (m),Row length (m)\n5,4,100\n6,4,90", /a column headed "Zone"/],
  [`${BASIC}\n,5,4,100\n,6,4,90`, /where one block ends/],
  [
    `${BASIC},First level (m),Last level (m)\nA,5,4,100,21.5,215`,
    /"Last level \(m\)".*more than its own length/,
  ],
  [`${BASIC},First end level (m)\nA,5,4,100,215`, /"First end level \(m\)".*from one datum/],
  [`${BASIC},First level (m),First end level (m),Lateral slope (%)\nA,5,4,100,1,2,1`, /Clear one/],
])("%j is refused", (blocks, message) => {
  expect(() => layout(blocks)).toThrow(message);
});

test.each([
  [`${BASIC},Last level (m)\nA,5,4,100,21`, /taken as level/],
  [`${BASIC},First end level (m),Last end level (m)\nA,5,4,100,21,22`, /submain has no level/],
  [
    `${BASIC},First level (m),First opposite level (m)\nA,5,4,100,20,21`,
    /no laterals are on that side/,
  ],
  [`${BASIC},Shift\nA,5,4,100,2\nB,5,4,100,2`, /scheme's nodes/],
  [`${BASIC},Elevation (m)\nA,5,4,100,21.3`, /"Elevation \(m\)" was not used/],
])("%j is a doubt", (blocks, doubt) => {
  expect(layout(blocks).doubts).toEqual([expect.stringMatching(doubt)]);
});

test("a supplier's other columns and their totals raise no doubt", () => {
  const blocks = `Block,Variety,No of rows,Row spacing (m),Tree spacing (m),Row length (m),Area (ha),Planted
Top,Gala,19,4,1.5,100,0.76,spring
Creek,Fuji,22,4,1.5,90,0.79,autumn
Total,,41,,,,1.55,`;
  expect(layout(blocks)).toMatchObject({ doubts: [], zones: [{ area: 7600 }, { area: 7920 }] });
});
