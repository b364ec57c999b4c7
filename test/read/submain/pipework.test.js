// Sections as designers describe them. Each is held against a plain table that means the same.

import { describe, expect, test } from "vitest";
import { evaluate, hazenWilliamsLoss } from "../../../src/index.js";
import { column } from "../../support/fixtures.js";
import { AT_30, block, caseText, check, lateral, resultsOf, size } from "../../support/jobs.js";

const METRES_IN_A_BAR = 1e5 / (998.207 * 9.80665);

/** Three sections of 60 m, with these further columns. Each is a heading and its three cells. */
const line = (...columns) =>
  [
    ["Section", "S1", "S2", "S3"],
    ["Length (m)", 60, 60, 60],
    ...(columns.some(([heading]) => /^(OD|Pipe)/.test(heading))
      ? []
      : [["ID (mm)", 81.4, 81.4, 81.4]]),
    ...(columns.some(([heading]) => /flow/i.test(heading)) ? [] : [["Outflow (L/s)", 2, 2, 2]]),
    ...columns,
  ].reduce((rows, cells) => rows.map((row, at) => [...row, cells[at] ?? null]), [[], [], [], []]);
const pressuresOf = ({ zones }) => zones[0].sections.map(({ pressure }) => pressure);
const summaryOf = ({ zones }) => zones[0].summary;
const near = (figures) => figures.map((figure) => expect.closeTo(figure, 6));
const PLAIN = pressuresOf(check(line()));
const less = (...losses) => near(PLAIN.map((pressure, at) => pressure - (losses[at] ?? losses[0])));

describe("equipment", () => {
  test("a filter's loss fails the design that it leaves short", () => {
    const json = check(caseText("pipework/filter-loss"), { ...AT_30, minimumPressure: "25 m" });
    expect([summaryOf(json).minPressure, ...resultsOf(json)]).toEqual([
      expect.closeTo(20.16, 2),
      "fail",
    ]);
  });

  test.each([
    [[["Fixed loss (m)", 3]], [3]],
    [[["Pérdida del filtro (bar)", 0.3]], [0.3 * METRES_IN_A_BAR]],
    [
      [
        ["Sand filter head loss (m)", 3],
        ["Valve loss (m)", 1, 0, 2],
        ["Loss in meter (m)", 0.5],
      ],
      [4.5, 4.5, 6.5],
    ],
    [
      [
        ["Filter loss (m)", 3],
        ["Filter loss (ft)", 9.84],
      ],
      [3],
    ],
    [[["Kv", 43.2]], [METRES_IN_A_BAR / 4]],
    [
      [
        ["Valve Kv (m3/h)", null, 28.8],
        ["Fixed loss (m)", 1],
      ],
      [1, 1 + METRES_IN_A_BAR / 4, 1 + METRES_IN_A_BAR / 4],
    ],
  ])("%j loses %j", (columns, losses) => {
    const json = check(line(...columns));
    expect([pressuresOf(json), json.doubts]).toEqual([less(...losses), []]);
  });

  test("a Cv is 1/0.865 of a Kv", () => {
    expect(pressuresOf(check(line(["Cv", 43.2 / 0.865])))[0]).toBeCloseTo(
      PLAIN[0] - METRES_IN_A_BAR / 4,
      3,
    );
    expect(() => check(line(["Cv", 43.2], ["Kv", 43.2]))).toThrow(/does not agree with the Kv/);
  });

  test("a coefficient of variation is no Cv", () => {
    expect(pressuresOf(check(line(["CV (%)", 5, 5, 5])))).toEqual(PLAIN);
  });

  test("nothing is lost where nothing flows", () => {
    const json = check(line(["Outflow (L/s)", 2, 2, 0], ["Fixed loss (m)", 0, 0, 9]));
    expect(pressuresOf(json)[2]).toBe(pressuresOf(json)[1]);
  });

  test("an outlet that has less than the fixed loss before it runs dry", () => {
    const json = check(line(["Fixed loss (m)", 0, 0, 35]), { ...AT_30, ratedPressure: "30 m" });
    expect(json.zones[0].sections[2].outflow).toBeLessThan(1e-9);
    expect(json.faults.map(({ check: id, where }) => `${id} ${where}`)).toContain("dry-outlet S3");
  });

  const WITH_ROW = (first, length = "Length (m)") =>
    `Section,${length},ID (mm),Outflow (L/s),Elevation (m),Fixed loss (m),Rating (m)\n${first}\n` +
    [1, 2, 3].map((at) => `S${at},${length[0] === "C" ? 60 * at : 60},81.4,2,5,,`).join("\n");

  test.each([["Filter,,,,,3,"], ["Filter,0,25,0,5,3,"], ["Inlet valve,0,,,5,3,", "Chainage (m)"]])(
    "the row %s needs no length or bore, and has no velocity",
    (...given) => {
      const json = check(WITH_ROW(...given));
      expect([pressuresOf(json).slice(1), resultsOf(json)]).toEqual([less(3), ["pass"]]);
      expect(json.zones[0].sections[0]).toMatchObject({ diameter: null, velocity: null, loss: 3 });
    },
  );

  test("its own rating is judged", () => {
    expect(check(WITH_ROW("Filter,,,,,3,28")).faults[0]).toMatchObject({
      check: "rating",
      where: "Filter",
      value: 30,
    });
  });

  test("sizing allows for it, gives it no pipe, and bills it", () => {
    const cells = WITH_ROW("Filter,,,,,45,")
      .split("\n")
      .map((row) => row.split(","));
    // Only the filter has the 75 m, so PN6 will do beyond it.
    const settings = [
      ["Inlet pressure (m)", 75],
      ["Minimum pressure (m)", 29],
      ["Ignore", "At rest"],
    ];
    const spill = evaluate("SUBMAIN_SIZE", cells, "PVC-U PN6", settings);
    expect(column(spill, "Pipe")[0]).toBe("");
    expect(column(spill, "Equipment loss").slice(0, 2)).toEqual([45, 0]);
    expect(Math.min(...column(spill, "Pressure").slice(0, 4))).toBeGreaterThanOrEqual(29);
    expect(column(spill, "Notes")[0]).toMatch(/⇒ pass/);
    expect(spill.find((row) => row.at(-4) === "Filter").at(-1)).toBe(1);
  });

  test.each([
    [[["Filter loss", "8 m"], [], ...line()]],
    [[...line(), [], ["Headworks loss (kPa)", 80]]],
    [[["Valve loss: 8 m"], [], ...line()]],
    [line(["Loss through the dirty filter bank (m)", 8])],
    [line(["Curve", "F1"])],
  ])("a loss that is not read is never a pass (%#)", (cells) => {
    const json = check(cells);
    expect([resultsOf(json), json.doubts]).toEqual([
      ["check"],
      [expect.stringMatching(/Fixed loss/)],
    ]);
  });
});

describe("several outlets", () => {
  test("multiply the flow of one", () => {
    const json = check(caseText("pipework/sprinkler-count"));
    expect(summaryOf(json)).toMatchObject({
      inletFlow: expect.closeTo(0.0064, 12),
      topVelocity: expect.closeTo(2.51, 2),
      result: "fail",
    });
  });

  test("are each one outlet to the flow variation and CU", () => {
    const table = line(
      ["Outlets", 1, 4, 2],
      ["Flow per outlet (L/s)", 0.01, 0.01, 0.01],
      ["Outflow (L/s)", 0.01, 0.04],
    );
    const { flowVariation, uniformity } = summaryOf(
      check(table, { ...AT_30, ratedPressure: "30 m" }),
    );
    expect([flowVariation, uniformity]).toEqual([expect.closeTo(0, 3), expect.closeTo(1, 3)]);
  });

  test.each([
    [[["Sprinklers", 4, 4, 4]], /= Flow per outlet" to the Columns/],
    [
      [
        ["Outlets", 2, null, 2],
        ["Flow per outlet (L/s)", 1, 2, 1],
      ],
      /taken to have one outlet/,
    ],
  ])("%j is a doubt", (columns, doubt) => {
    const json = check(line(...columns));
    expect([pressuresOf(json), json.doubts]).toEqual([less(0), [expect.stringMatching(doubt)]]);
  });
});

describe("levels", () => {
  const AT_10 = { ...AT_30, inletElevation: "10 m" };

  test.each([
    [[["Rise (m)", 1, null, -3]], AT_30, [1, 1, -2]],
    [[["Rise (m)", 1, 1, 1]], AT_10, [1, 2, 3]],
    [[["Elevation (m)", 11, null, 15]], AT_10, [1, 3, 5]],
    [[["Elevation (m)", null, null, 13]], AT_10, [1, 2, 3]],
    [
      [
        ["Elevation (m)", null, null, 13],
        ["Rise (m)", null, 2],
      ],
      AT_10,
      [0.5, 2.5, 3],
    ],
    [
      [
        ["Elevation (m)", 11, 12, 14],
        ["Rise (m)", 1, 1, 2],
      ],
      AT_30,
      [1, 2, 4],
    ],
  ])("%j at %j climbs %j", (columns, settings, climbs) => {
    const json = check(line(...columns), settings);
    expect([pressuresOf(json), json.doubts]).toEqual([less(...climbs), []]);
  });

  test("a blank goes by chainage, with a note, and needs a level on each side", () => {
    const pegs = (levels) =>
      `Chainage (m),ID (mm),Outflow (L/s),Elevation (m)\n${[10, 20, 50].map((at, row) => `${at},900,9,${levels[row]}`).join("\n")}`;
    const json = check(pegs([0, "", 4]));
    expect(pressuresOf(json)[1]).toBeCloseTo(29, 3);
    expect(json.notes.join()).toMatch(/straight line/);
    expect(() => check(pegs([0, 4, ""]))).toThrow(/row 4.*no level on one side/);
    expect(() => check(pegs(["", 0, 4]))).toThrow(/row 2.*no level on one side/);
  });

  test("a Rise that the levels contradict is a doubt", () => {
    expect(check(line(["Elevation (m)", 1, 1, 1], ["Rise (m)", 0, 2, 2])).doubts).toEqual([
      expect.stringMatching(/not the climb/),
    ]);
  });
});

describe("risers", () => {
  test.each([
    [line(["Riser height (m)", 2, 2, 2]), {}],
    [line(["Sprinkler height (m)", 2, 2, 2]), {}],
    [line(["Altura del aspersor (m)", 2, 2, 2]), {}],
    [line(), { riser: "2 m" }],
    [line(["Riser (m)", 0, null, null]), { riser: "2 m" }],
  ])("take their height from the outlets, and not from the pipe (%#)", (table, more) => {
    const json = check(table, { ...AT_30, ...more, minimumPressure: "27 m" });
    expect([pressuresOf(json), summaryOf(json).minPressure]).toEqual([less(0), less(2)[2]]);
    expect(json.faults[0]).toMatchObject({ check: "minimum-pressure", where: "S3" });
  });

  test("are higher ground to a rated outlet, and to the inlet pressure that is found", () => {
    const settings = { minimumPressure: "25 m", ratedPressure: "25 m", inletElevation: "0 m" };
    const [raised, higher] = ["Riser (m)", "Elevation (m)"].map((heading) =>
      summaryOf(check(line([heading, 1, 3, 2]), settings)),
    );
    for (const figure of ["inletFlow", "inletPressure", "flowVariation"])
      expect(raised[figure]).toBeCloseTo(higher[figure], 9);
  });

  test("one that is typed once is a doubt, and a column of their bores is no height", () => {
    expect(check(line(["Riser (m)", 2])).doubts).toEqual([
      expect.stringMatching(/only to its own row/),
    ]);
    expect(summaryOf(check(line(["Riser (mm)", 25, 25, 25]))).minPressure).toBe(PLAIN[2]);
  });
});

describe("an outlet's own minimum", () => {
  const shortAt = (cells, more) =>
    check(line(["Minimum pressure (m)", ...cells]), { ...AT_30, ...more }).faults.map(
      ({ where, limit }) => [where, limit],
    );

  test("is for its row, with the setting or else the least for the rest", () => {
    expect(shortAt([20, 29.5, 20])).toEqual([["S2", 29.5]]);
    expect(shortAt([null, null, 10], { minimumPressure: "28.8 m" })).toEqual([["S2", 28.8]]);
    expect(shortAt([29, null, 28.8]).map(([where]) => where)).toEqual(["S3", "S2"]);
  });

  test("one figure at the top is still the whole zone's", () => {
    expect(shortAt([28.8]).map(([where]) => where)).toEqual(["S3", "S2"]);
  });

  test("sets the inlet pressure that is found, in sizing too", () => {
    const table = line(["Minimum pressure (m)", 30, 20, 20]);
    for (const json of [check(table, {}), size(table, "PVC-U PN10", {})])
      expect([pressuresOf(json)[0], ...resultsOf(json)]).toEqual([expect.closeTo(30, 7), "pass"]);
  });
});

describe("an outside diameter", () => {
  const OD = ["OD (mm)", 90, 90, 90];

  test.each([[["Wall (mm)", 4.3, 4.3, 4.3]], [["SDR", 90 / 4.3, `SDR ${90 / 4.3}`, 90 / 4.3]]])(
    "with %j gives the bore",
    (wall) => {
      const json = check(line(OD, wall));
      expect([pressuresOf(json), json.doubts]).toEqual([less(0), []]);
    },
  );

  test("must fit its wall, its Diameter and its name", () => {
    expect(() => check(line(OD, ["Wall (m)", 4.3, 4.3, 4.3]))).toThrow(/no pipe has such a wall/);
    const wall = ["Wall (mm)", 4.3, 4.3, 4.3];
    expect(check(line(OD, wall, ["Diameter (mm)", 90, 90, 90])).doubts).toEqual([
      expect.stringMatching(/less two walls/),
    ]);
    expect(() => check(line(OD, wall, ["Pipe", ...Array(3).fill("PVC-U PN10 DN110")]))).toThrow(
      /over 3% from the bore/,
    );
  });

  test("gives the wall that surge needs", () => {
    const pipe = [
      ["Material", "PVC", "PVC", "PVC"],
      ["Rating (bar)", 10, 10, 10],
    ];
    const settings = { inletPressure: "70 m", surge: "yes" };
    const [byWall, byName] = [
      [OD, ["Wall (mm)", 4.3, 4.3, 4.3], ...pipe],
      [["Pipe", ...Array(3).fill("PVC-U PN10 DN90")]],
    ].map((columns) => check(line(...columns), settings).faults[0]);
    expect(byWall).toEqual({
      ...byName,
      value: expect.closeTo(byName.value, 6),
      limit: expect.closeTo(byName.limit, 6),
      severity: "fail",
    });
  });
});

describe("laterals", () => {
  const AT_15 = { inletPressure: "15 m" };
  const kind = (more) =>
    [Object.keys, Object.values].map((part) =>
      part({
        "Length (m)": 60,
        "Spacing (m)": 1,
        "Emitter flow (L/h)": 4,
        "Barb K": 0,
        ...("OD (mm)" in more ? {} : { "ID (mm)": 13.6 }),
        ...more,
      }),
    );
  const PLAIN_KIND = kind({ "Rated pressure (m)": 10 });
  const submain = (more = "", cells = ["", ""]) =>
    `Length (m),ID (mm)${more}\n${cells.map((row) => `3,30${row}`).join("\n")}`;
  const alone = (more, settings = AT_15) => lateral(kind(more), settings);

  test("left and right are the two sides, and a blank beside a length is none", () => {
    const sides = block(
      submain(",Left length (m),Right length (m)", [",40,20", ",,30"]),
      PLAIN_KIND,
      AT_15,
    );
    expect(
      sides.zones[0].sections.map(({ laterals }) =>
        laterals.map(({ length, isOpposite }) => [length, isOpposite]),
      ),
    ).toEqual([
      [
        [40, false],
        [20, true],
      ],
      [[30, true]],
    ]);
  });

  test("a filter's row has no lateral, and it and a riser lower every emitter", () => {
    const table = `Section,Length (m),ID (mm),Filter loss (m),Riser (m)\nFilter,,,4,\nA,3,30,,1\nB,3,30,,1`;
    const [fitted, plain] = [
      block(table, PLAIN_KIND, { inletPressure: "20 m" }),
      block(submain(), PLAIN_KIND, AT_15),
    ];
    expect([summaryOf(fitted).emitters, fitted.doubts]).toEqual([
      {
        ...summaryOf(plain).emitters,
        ...Object.fromEntries(
          ["minPressure", "maxPressure", "flowVariation", "emissionUniformity"].map((key) => [
            key,
            expect.closeTo(summaryOf(plain).emitters[key], 6),
          ]),
        ),
      },
      [],
    ]);
  });

  test.each([
    [
      { "Pressure range (bar)": "0.5-4.0" },
      { "Compensates from (bar)": 0.5, "Max pressure (bar)": 4 },
    ],
    [
      { "Operating range": "160 – 400 kPa" },
      { "Compensates from (kPa)": 160, "Max pressure (kPa)": 400 },
    ],
    [{ "Pressure range (m)": "5 to 12" }, { "Compensates from (m)": 5, "Max pressure (m)": 12 }],
    [
      { "Pressure range (m)": "14,9-30", "Rated pressure (m)": 10 },
      { "Minimum pressure (m)": 14.9, "Max pressure (m)": 30, "Rated pressure (m)": 10 },
    ],
    [{ "OD (mm)": 16, "Wall (mm)": 1.2, "Rated pressure (m)": 10 }, { "Rated pressure (m)": 10 }],
  ])("%j is %j", (given, meant) => {
    const figures = ({ doubts, faults, laterals: [{ minPressure, result }] }) => [
      doubts,
      faults,
      minPressure.toFixed(9),
      result,
    ];
    expect(figures(alone(given))).toEqual(figures(alone(meant)));
  });

  test("a range that Excel made a date is refused", () => {
    expect(() => alone({ "Pressure range (bar)": 46026 })).toThrow(/is not a range.*"0.5 to 4"/);
  });

  test("a C is Hazen-Williams at each spacing", () => {
    const flows = Array.from({ length: 60 }, (_, at) => ((at + 1) * 4) / 3.6e6);
    const loss = flows.reduce((sum, flow) => sum + hazenWilliamsLoss(flow, 0.0136, 1, 120), 0);
    expect(alone({ "Compensates from (m)": 5, C: 120 }).laterals[0].minPressure).toBeCloseTo(
      15 - loss,
      8,
    );
  });
});

test("a pipe whose Length was forgotten is not taken for equipment in silence", () => {
  const json = check(
    "Section,Length (m),ID (mm),Outflow (L/s),Valve loss (m)\nA,50,70,1,1\nB,,70,1,1",
  );
  expect(json.doubts).toEqual([expect.stringMatching(/row 3.*equipment with no pipe/)]);
});

test("a column that says which rows are equipment is no doubt", () => {
  const table =
    "Type,Length (m),ID (mm),Outflow (L/s),Kv\nFilter,,,,50\nValve,,,,50\nPipe,9,70,1,\nPipe,9,70,1,\nPipe,9,70,1,";
  expect(resultsOf(check(table))).toEqual(["pass"]);
});
