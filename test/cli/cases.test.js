// Ordinary tables that are easy to misread, through the command. Their right results were worked
// out apart from it.

import { describe, expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { pipeloss, pipelossJson } from "../support/cli.js";
import { column } from "../support/fixtures.js";
import { caseFile, resultsOf } from "../support/jobs.js";

const argumentsOf = (line) =>
  line
    .match(/"[^"]*"|\S+/g)
    .map((word) => (/\.(csv|xlsx|inp)$/.test(word) ? caseFile(word) : word.replaceAll('"', "")));
const json = (line) => pipelossJson(...argumentsOf(line));
const near = (value, digits = 3) => expect.closeTo(value, digits);
const AT_30 = "--inlet-pressure 30m";

test.each([
  [
    `submain flow-per-outlet.csv ${AT_30}`,
    ["check"],
    { inletFlow: near(0.0025, 9), passes: false },
    /same in every row/,
  ],
  [`submain merged-outlet-heading.xlsx ${AT_30}`, ["fail"], { inletFlow: near(0.0071, 9) }],
  [`submain stacked.csv ${AT_30}`, ["fail", "pass"], { topVelocity: near(4.8, 1) }],
  [`submain settings-above.xlsx ${AT_30}`, ["fail"], { inletPressure: 30 }],
  ["submain settings-above.xlsx --max-velocity 2", ["pass"], { inletPressure: 12 }],
  [
    "submain bare-pressure.csv --units L/s --inlet-pressure 150",
    ["check"],
    { inletPressure: 150 },
    /may be in kPa/,
  ],
  [
    "submain bare-velocity.csv --units L/s --inlet-pressure 60psi --max-velocity 5",
    ["check"],
    {},
    /m\/s, but the table is in ft/,
  ],
  ["submain unknown-pipe-name.csv --inlet-pressure 9bar", ["fail"], {}],
  [
    `size total-in-remark.csv --sizes "PVC-U PN10" ${AT_30}`,
    ["pass"],
    { inletFlow: near(0.0125, 9) },
  ],
  [`size possum.csv --sizes "PVC-U PN10" ${AT_30}`, ["pass"], { inletFlow: near(0.0075, 9) }],
  [
    "submain negative-inlet.csv --minimum-pressure 10m --inlet-elevation 40m",
    ["fail"],
    { inletPressure: near(-19.4, 1) },
  ],
  [
    `submain note-in-zone-column.csv ${AT_30}`,
    ["fail"],
    { topVelocity: near(2.08, 2) },
    /"road crossing" was read as a note/,
  ],
  [`submain zone-repeated.csv ${AT_30}`, ["check", "check"], {}, /zone "A" comes back/],
  [
    "submain spanish.csv --inlet-pressure 20m",
    ["fail"],
    { totalLoss: near(1.747), minPressure: near(10.753) },
  ],
  [
    "submain portuguese.csv --inlet-pressure 20m",
    ["fail"],
    { totalLoss: near(1.747), minPressure: near(10.753) },
  ],
  [`submain lts-min.csv ${AT_30}`, ["pass"], { inletFlow: near(0.0045, 9) }],
  [`submain two-units.csv ${AT_30}`, ["pass"], { totalLoss: near(1.138) }],
])("%s", (line, results, summary, doubt) => {
  const answer = json(line);
  expect(resultsOf(answer)).toEqual(results);
  expect(answer.zones[0].summary).toMatchObject(summary);
  expect(answer.doubts).toEqual(doubt ? [expect.stringMatching(doubt)] : []);
});

test("an accumulated length is a chainage", () => {
  const [{ sections }] = json(`submain two-line-accumulated.csv ${AT_30}`).zones;
  expect(sections.map(({ length }) => length)).toEqual([50, 50, 50]);
});

test("a hidden row is counted, with a note", () => {
  const { zones, notes } = json(`submain hidden-row.xlsx ${AT_30}`);
  expect([zones[0].sections.length, notes]).toEqual([3, [expect.stringMatching(/Hidden rows.*3/)]]);
});

test("the first row is the inlet, at 12 m", () => {
  const [{ sections }] = json(`submain inlet-row.csv ${AT_30}`).zones;
  expect(sections.map(({ name }) => name)).toEqual(["S1", "S2"]);
  expect(sections[0].pressure).toBeWithin(30 + 12 - 11 - sections[0].loss, 1e-12);
});

test.each([
  ["working-pressure-catalogue.csv --inlet-pressure 9bar", { pipe: "90/12" }],
  [`inner-and-plain-catalogue.csv ${AT_30}`, { pipe: "Poly 75", diameter: near(0.066, 9) }],
])("size from %s", (rest, section) => {
  const { zones } = json(`size one-section.csv --sizes ${rest}`);
  expect(zones).toMatchObject([{ sections: [section], summary: { result: "pass" } }]);
});

test("compare takes a flow's size, and prints a small one's figures", () => {
  expect(json("compare signed-flow.csv").rows.map(({ exact }) => exact)).toEqual([
    near(0.889),
    near(0.583),
  ]);
  expect(pipeloss(argumentsOf("compare small-flow.csv")).stdout).toMatch(
    /A +0\.00210? [^]*B +0\.00440? /,
  );
});

test.each([
  ["pipes.csv nodes.csv", 16.065],
  ["closed-pipes.csv nodes.csv --units L/s", 15.27],
  ["minorloss-pipes.csv nodes.csv --units L/s", 9.903],
  ["c-column-pipes.csv nodes.csv", -2.443],
  ["pipes.csv discharge-nodes.csv", 16.065],
  ["fixed-hgl.xlsx fixed-hgl.xlsx", 16.065],
  ["which-sheet.xlsx", 16.065],
  ["farm.inp", 16.065],
])("network %s leaves Orchard %d m", (files, pressure) => {
  const { nodes, doubts } = json(`network ${files}`);
  const orchard = nodes.find(({ id }) => id === "Orchard");
  expect([orchard.pressure, doubts]).toEqual([near(pressure), []]);
});

test("heads at every node are a doubt", () => {
  expect(json("network pipes.csv all-heads-nodes.csv").doubts).toEqual([
    expect.stringMatching(/every node was read as a reservoir/),
  ]);
});

test.each([
  [`submain two-line-od.csv ${AT_30}`, /outside or nominal diameter is not a bore/],
  ["submain units-by-row.csv --units L/s", /units differ between rows/],
  [`submain placeholder-zeros.xlsx ${AT_30}`, /cell D3.*no saved value/],
  ["network c-as-roughness-pipes.csv c-as-roughness-nodes.csv --units L/s", /Hazen-Williams/],
])("%s is refused", (line, message) => {
  expect(pipeloss(argumentsOf(line))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

describe("in worksheet functions", () => {
  const PIPES = [
    ["Pipe ID", "From", "To", "Length (m)", "Diameter (mm)"],
    ["P1", "Dam", "A", 400, 147.6],
    ["P2", "A", "B", 300, 101.6],
  ];
  const NODES = ["Node", "Demand (L/s)", "Head (m)"];
  const SECTIONS = ["Length (m)", "Diameter (mm)", "Outflow (L/s)"];
  const INLET = [["Inlet pressure (m)", 30]];
  const LONG = [SECTIONS, ...Array(10).fill([200, 28, 0.08])];

  test("a ground RL and a peak demand are read", () => {
    const nodes = [
      ["Node", "Ground RL (m)", "Peak demand (L/s)", "Head (m)"],
      ["Dam", 58, 0, 60],
      ["A", 24, 12, "-"],
      ["B", 55, 14, "-"],
    ];
    expect(column(evaluate("NETWORK_NODES", PIPES, nodes), "Pressure")[2]).toBeWithin(-7.4, 0.05);
  });

  test.each([
    [
      ["Dam", 0, 60],
      ["A", 12, "-"],
      ["B", 14, 0],
    ],
    [
      ["Dam", "", 60],
      ["A", 12, 0],
      ["B", 14, 0],
    ],
    [
      ["Dam", 0, 60],
      ["A", 0, 0],
      ["B", 26, 0],
    ],
  ])("blank heads that arrive as 0 are no reservoirs: %j %j %j", (...nodes) => {
    expect(column(evaluate("NETWORK", PIPES, [NODES, ...nodes]), "Flow")[0]).toBeWithin(26, 1e-9);
  });

  test("an outfall at 0 that could be a blank is refused, until it has its unit", () => {
    const flows = (head) =>
      evaluate("NETWORK", PIPES, [NODES, ["Dam", 0, 60], ["A", 12, 0], ["B", 0, head]]);
    expect(flows(0)[0][0].message).toMatch(/row 4.*could be either/);
    expect(column(flows("0 m"), "Flow")[0]).toBeWithin(48.8, 0.05);
  });

  test("a roughness of 0 that could be a blank is a doubt beside a setting", () => {
    const pipes = PIPES.map((row, index) => [...row, index ? 0 : "Roughness (mm)"]);
    const nodes = [NODES, ["Dam", 0, 60], ["A", 12, "-"], ["B", 14, "-"]];
    expect(column(evaluate("NETWORK", pipes, nodes, [["Roughness (mm)", 1]]), "Notes")[0]).toMatch(
      /^Doubt: .*roughness of 0/,
    );
  });

  test("a zone whose Inlet pressure arrives as 0 uses its Minimum pressure", () => {
    const zones = [
      ["Zone", ...SECTIONS, "Inlet pressure (m)", "Minimum pressure (m)"],
      ["A", 50, 70, 2, 30, 0],
      ["B", 50, 70, 2, 0, 20],
    ];
    const summary = evaluate("SUBMAIN_SUMMARY", zones);
    expect([column(summary, "Inlet pressure")[0], column(summary, "Min pressure")[1]]).toEqual([
      30,
      near(20, 9),
    ]);
  });

  test("a setting with two units is refused", () => {
    expect(
      evaluate("SUBMAIN_SUMMARY", LONG, [["Inlet pressure (m)", 200, "kPa"]])[0][0].message,
    ).toMatch(/two units, m and kPa/);
  });

  test("the notes say that pressures are not checked, and why CU is 100%", () => {
    for (const name of ["SUBMAIN", "SUBMAIN_SUMMARY"])
      expect(column(evaluate(name, LONG), "Notes")[0]).toContain("pressures are not checked");
    expect(column(evaluate("SUBMAIN_SUMMARY", LONG, INLET), "Notes")[0]).toMatch(
      /Outflows are fixed, so .*CU and DU/,
    );
  });

  test.each([
    [
      [0.9, 0.9 - 0.3, 0.9 - 0.3 - 0.3, 0.9 - 0.3 - 0.3 - 0.3],
      [0.3, 0.3, 0.3, 0],
    ],
    [
      [0.6, 0.3, 0.1 + 0.2],
      [0.3, 0, 0.3],
    ],
    [
      [0.3, 0.3 - 0.1, 0.3 - 0.1 - 0.2],
      [0.1, 0.2, 0],
    ],
  ])("rounding in the flows %j is no outlet and no error", (flows, outflows) => {
    const rows = [
      ["Length (m)", "Diameter (mm)", "Flow (L/s)"],
      ...flows.map((flow) => [40, 57, flow]),
    ];
    expect(column(evaluate("SUBMAIN", rows, INLET), "Outflow")).toEqual(
      outflows.map((flow) => flow && near(flow, 9)),
    );
  });

  test("two classes of one bore are one size", () => {
    const sections = [
      ["Length (m)", "Outflow (L/s)", "Elevation (m)"],
      [68, 1.3, 0],
      [159, 0.5, 0],
      [78, 1.2, -1],
      [133, 2.2, -1],
    ];
    const sizes = [
      ["Name", "Diameter (mm)", "Price", "Rating (m)"],
      ["57 heavy", 57, 9.1, 100],
      ["57 light", 57, 6, 25],
      ["68", 68, 14.7, 100],
    ];
    const settings = [
      ...INLET,
      ["Inlet elevation (m)", 0],
      ["Max velocity", 2],
      ["Max variation", 0.4],
      ["Max sizes", 2],
      ["Ignore", "At rest"],
    ];
    expect(column(evaluate("SUBMAIN_SIZE", sections, sizes, settings), "Cost")[3]).toBeWithin(
      3712.5,
      1e-9,
    );
  });
});
