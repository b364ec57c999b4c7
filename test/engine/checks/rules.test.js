// Each rule on either side of its limit.

import { describe, expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { column } from "../../support/fixtures.js";
import { block, check, lateral, network, size, sizeMain } from "../../support/jobs.js";

const RHO_G = 998.207 * 9.80665;
const found = ({ faults }) => [
  ...new Set(faults.map(({ check, severity }) => `${severity} ${check}`)),
];

const line = (pipe, more = "") =>
  `Section,Length (m),Outflow (L/s),${pipe.includes(" ") ? "Pipe" : "Diameter (mm)"}${more && `,${more.split("=")[0]}`}\nA,1,6,${pipe}${more && `,${more.split("=")[1]}`}`;
const PN6 = line("PVC-U PN6 DN90");

const pipes = (cells, headings = "Pipe") =>
  `Pipe ID,From,To,Length (m),${headings}\nM,Tank,A,1,${cells}`;
const nodes = (head, demand = 6) =>
  `Node,Elevation (m),Demand (L/s),Head (m)\nTank,0,,${head}\nA,0,${demand},`;

describe("the Usable rating", () => {
  const limit = (0.72 * 6e5) / RHO_G;

  test("counts where a blank Rating stands under one that is given", () => {
    const table =
      "Length (m),Diameter (mm),Outflow (L/s),Elevation (m),Rating (m)\n9,80,1,0,60\n9,80,1,-5,";
    const doubtsAt = (usableRating) => check(table, { usableRating, inletPressure: "40 m" }).doubts;
    expect([doubtsAt("80%"), doubtsAt("72%")]).toEqual([
      [],
      [expect.stringMatching(/has no rating/)],
    ]);
  });

  test.each(["72%", 72, 0.72])("of %j is the limit, in a submain and in a main", (usableRating) => {
    const answers = (head) => [
      check(PN6, { usableRating, inletPressure: `${head} m` }),
      network(pipes("PVC-U PN6 DN90"), nodes(head), { usableRating }),
    ];
    expect(answers(limit - 0.01).map(found)).toEqual([[], []]);
    for (const { faults } of answers(limit + 0.01))
      expect(faults[0]).toMatchObject({
        check: "rating",
        severity: "fail",
        limit: expect.closeTo(limit, 9),
      });
  });

  test.each([
    ["120%", /at most the whole rating/],
    ["0.72%", /looks like a fraction/],
    ["0%", /Usable rating/],
  ])("of %s is refused", (usableRating, message) => {
    expect(() => check(PN6, { usableRating, inletPressure: "30 m" })).toThrow(message);
  });
});

describe("the surge screen", () => {
  // By hand: the wave speeds are 296.7, 281.1 and 1,380.7 m/s, at 1.0724, 0.8153 and 1.2582 m/s.
  test.each([
    [PN6, 32.44, 6e5],
    [line("PE100 PN10 DN110"), 23.37, 10e5],
    [line("Steel Sch40 3 in", "Rating (bar)=20"), 177.15, 20e5],
  ])("adds Joukowsky's rise: %#", (table, rise, rating) => {
    const at = (head) => check(table, { surge: "yes", inletPressure: `${head} m` });
    const head = rating / RHO_G - rise;
    expect([found(at(head - 0.05)), at(head - 0.05).notChecked]).toEqual([
      [],
      ["minimum-pressure"],
    ]);
    expect(at(head + 0.05).faults).toEqual([
      {
        check: "surge",
        where: "A",
        zone: "Submain",
        condition: "rest",
        value: expect.closeTo(head + 0.05 + rise, 1),
        limit: expect.closeTo(rating / RHO_G, 9),
        severity: "fail",
      },
    ]);
  });

  test("takes the fastest of a main's shifts", () => {
    const shifts = (flow) =>
      `Node,Elevation (m),Demand (L/s),Head (m),Shift\nTank,0,,30,\nA,0,1,,1\nB,0,${flow},,2`;
    const both = `${pipes("PVC-U PN6 DN90")}\nN,A,B,1,PVC-U PN16 DN160`;
    expect([5.7, 5.9].map((flow) => found(network(both, shifts(flow), { surge: "yes" })))).toEqual([
      [],
      ["fail surge"],
    ]);
  });

  test("passes a pipe whose wall is not known only if a rigid one would pass", () => {
    const at = (rating) =>
      check(line("84.4", `Rating (m)=${rating}`), { surge: "yes", inletPressure: "30 m" });
    // 1,484.6 m/s × 1.0724 m/s ÷ g is 162.3 m.
    expect([found(at(193)), found(at(192))]).toEqual([[], ["doubt surge"]]);
    expect(at(192).doubts[0]).toMatch(/wall or the material.*Name its Pipe/);
    expect(at(192).notChecked).toContain("surge");
  });

  test("holds though the outlets are said never to close", () => {
    const settings = { surge: "yes", ignore: "At rest", inletPressure: "45 m" };
    expect(found(check(PN6, settings))).toEqual(["fail surge"]);
  });

  test.each([
    ["Sí", ["fail surge"]],
    [true, ["fail surge"]],
    ["no", []],
    [false, []],
  ])("is asked for by %j", (surge, faults) => {
    expect(found(check(PN6, { surge, inletPressure: "45 m" }))).toEqual(faults);
  });

  test("is read from a sheet, where a node or a pipe may have its name too", () => {
    const named = (text) => text.replaceAll(/\b[AM],/g, "Surge,");
    const tables = [named(pipes("PVC-U PN6 DN90")), named(nodes(45))];
    expect(network(...tables)).toMatchObject({ result: "pass", nodes: [{}, { id: "Surge" }] });
    expect(found(network(`Surge,yes\n\n${tables[0]}`, tables[1]))).toEqual(["fail surge"]);
  });

  test("says that it left out a block's laterals that have no rating", () => {
    const kinds =
      "Name,Diameter (mm),Length (m),Spacing (m),Emitter flow (L/h),Compensates from (m),Max pressure (m)\nPC,14.2,60,0.5,2,5,35";
    const settings = { surge: "yes", inletPressure: "30 m" };
    const { zones } = block("Section,Length (m),Pipe\nA,3,PE100 PN10 DN63", kinds, settings);
    expect(zones[0].notes[0]).toBe('Not checked: surge in the laterals of "A".');
  });

  test("is a doubt if a list of settings gives it some other answer", () => {
    const [headings, row] = PN6.split("\n");
    const { doubts } = check(`${headings},,Setting,Value\n${row},,Surge,yes please`);
    expect(doubts).toEqual([expect.stringMatching(/Surge was not used.*Give yes or no/)]);
  });

  test("is never guessed", () => {
    expect(() => check(PN6, { surge: "20 m", inletPressure: "45 m" })).toThrow(/Give yes or no/);
  });
});

describe("warm water", () => {
  test.each([
    ["PVC-U PN6 DN90", "", ["doubt warm-plastic"]],
    ["PE100 PN6 DN90", "", ["doubt warm-plastic"]],
    ["84.4", "Rating (bar)=6", ["doubt warm-plastic"]],
    ["Steel Sch40 3 in", "Rating (bar)=6", []],
    ["84.4", "Rating (bar),Material=6,Cast iron", []],
  ])("weakens %s %s: %j", (pipe, more, faults) => {
    const answer = check(line(pipe, more), { temperature: "100 F", inletPressure: "373 kPa" });
    expect(found(answer)).toEqual(faults);
  });

  test.each(["Glasshouse", "Replacement", "Glacier"])(
    "weakens a pipe that is called %s",
    (name) => {
      const table = line("84.4", `Rating (bar),Pipe=6,${name}`);
      const answer = check(table, { temperature: "100 F", inletPressure: "373 kPa" });
      expect(found(answer)).toEqual(["doubt warm-plastic"]);
    },
  );

  test("leaves 62% at 100 °F, and nothing past the end of the table", () => {
    expect(found(check(PN6, { temperature: "100 F", inletPressure: "371 kPa" }))).toEqual([]);
    expect(found(check(PN6, { temperature: "140 F", inletPressure: "131 kPa" }))).toEqual([]);
    expect(check(PN6, { temperature: "141 F", inletPressure: "5 m" }).faults[0].limit).toBe(0);
  });

  test("and surge are judged together", () => {
    const settings = { temperature: "100 F", inletPressure: "20 m", surge: "yes" };
    expect(found(check(PN6, settings))).toEqual(["doubt warm-plastic"]);
  });
});

describe("outlets far from their rated pressure", () => {
  const at = (head, more) =>
    found(check(line("300"), { ratedPressure: "20 m", inletPressure: `${head} m`, ...more }));

  test("are a doubt under half and over three times, until a limit says otherwise", () => {
    const doubt = ["doubt rated-pressure"];
    expect([9.9, 10.1, 59.9, 60.1].map((head) => at(head))).toEqual([doubt, [], [], doubt]);
    expect(at(9.9, { minimumPressure: "9 m" })).toEqual([]);
    expect(at(9.9, { maxPressure: "70 m" })).toEqual(doubt);
    expect(at(60.1, { minimumPressure: "9 m" })).toEqual(doubt);
    expect(at(60.1, { maxPressure: "70 m" })).toEqual([]);
    expect(at(70.1, { maxPressure: "70 m" })).toEqual(["fail maximum-pressure"]);
  });

  test("have a limit that a range of settings may call Max pressure", () => {
    const table = [
      ["Length (m)", "Diameter (mm)", "Outflow (L/s)"],
      [1, 50, 1],
    ];
    const settings = [
      ["Inlet pressure (m)", 30],
      ["Max pressure (m)", 29],
    ];
    expect(column(evaluate("SUBMAIN_SUMMARY", table, settings), "Result")).toEqual(["fail"]);
  });

  test("in a main too, unless the figure is EPANET's coefficient", () => {
    const rated = (pressure) =>
      `Node,Elevation (m),Emitter flow (L/s),Rated pressure (m),Head (m)\nTank,0,,,30\nA,0,1,${pressure},`;
    const answers = [300, 30, 3, 1].map((head) => network(pipes("PVC-U PN6 DN90"), rated(head)));
    expect(answers.map(found)).toEqual([
      ["doubt rated-pressure"],
      [],
      ["doubt rated-pressure"],
      [],
    ]);
  });
});

describe("a lateral", () => {
  const kind = (more = "", spacing = 0.4) =>
    `Name,Diameter (mm),Length (m),Spacing (m),Emitter flow (L/h),Compensates from (m)${more && `,${more.split("=")[0]}`}\nPC,14.2,120,${spacing},${5.75 * spacing},5${more && `,${more.split("=")[1]}`}`;
  const SUBMAIN = "Length (m),Diameter (mm)\n3,44\n3,44";
  const both = (kinds, head) =>
    [lateral, (...rest) => block(SUBMAIN, ...rest)].map((job) =>
      found(job(kinds, { inletPressure: `${head} m` })),
    );

  test("has its Max pressure and its Rating at its inlet, alone and in a block", () => {
    expect(both(kind("Max pressure (m)=30"), 30)).toEqual([[], []]);
    expect(both(kind("Max pressure (m)=30"), 30.03)).toEqual(
      Array(2).fill(["fail maximum-pressure"]),
    );
    expect(both(kind("Rating (m)=30"), 30.03).map(([worst]) => worst)).toEqual(
      Array(2).fill("fail rating"),
    );
  });

  test("over 60 m needs one of them", () => {
    expect(both(kind(), 60)).toEqual([[], []]);
    expect(both(kind(), 61)).toEqual(Array(2).fill(["doubt implausible-pressure"]));
    expect(both(kind("Rating (bar)=8"), 61)).toEqual([[], []]);
  });

  test("needs a Barb K only if its emitters are close, and one of 1 would fail it", () => {
    expect(both(kind(), 15)).toEqual(Array(2).fill(["doubt barb-loss"]));
    expect(both(kind(), 25)).toEqual([[], []]);
    expect(both(kind("", 2), 12)).toEqual(Array(2).fill(["doubt barb-loss"]));
    expect(both(kind("", 2.1), 12)).toEqual([[], []]);
    expect(both(kind(), 8).flat()).not.toContain("doubt barb-loss");
  });

  test("that passes where a shorter one would not says so", () => {
    const falling = kind("Barb K,Slope (%),Max pressure (m)=0,-5,16");
    const [{ result, notes }] = lateral(falling, { inletPressure: "15.5 m" }).laterals;
    expect([result, notes[0]]).toEqual([
      "pass",
      expect.stringMatching(/but some shorter runs are not/),
    ]);
  });
});

describe("a figure that no limit judges", () => {
  test("is a doubt over 160 m, running or at rest", () => {
    const at = (head, more) => found(check(line("84.4", more), { inletPressure: `${head} m` }));
    expect([at(160), at(161), at(161, "Rating (bar)=25")]).toEqual([
      [],
      ["doubt implausible-pressure"],
      [],
    ]);
    const { faults } = network(
      pipes("20", "Diameter (mm)"),
      "Node,Elevation (m),Demand (L/s),Head (m)\nTank,161,,161\nA,0,1.5,",
    );
    expect(faults).toMatchObject([
      { check: "implausible-pressure", condition: "rest", value: 161 },
    ]);
  });

  test("is a doubt over 5 m/s", () => {
    // 5 m/s in 50 mm is 9.817 L/s.
    const at = (flow, settings) =>
      found(network(pipes("50", "Diameter (mm)"), nodes(30, flow), settings));
    expect([at(9.8), at(9.9), at(9.9, { maxVelocity: "6 m/s" })]).toEqual([
      [],
      ["doubt implausible-velocity"],
      [],
    ]);
  });
});

describe("sizing", () => {
  const CLASSES = [["PVC-U PN6 DN90"], ["PVC-U PN10 DN90"], ["PVC-U PN16 DN90"]];
  const UNSIZED = "Section,Length (m),Outflow (L/s)\nA,1,6";
  const UNSIZED_MAIN = "Pipe ID,From,To,Length (m)\nM,Tank,A,1";

  test.each([
    [{}, "PN6"],
    [{ usableRating: "72%" }, "PN10"],
    [{ surge: "yes" }, "PN10"],
    [{ surge: "yes", usableRating: "72%" }, "PN16"],
    [{ temperature: "40 C" }, "PN10"],
  ])("under %j takes %s, for a submain and for a main", (settings, pressureClass) => {
    const zone = size(UNSIZED, CLASSES, { ...settings, inletPressure: "50 m" });
    const main = sizeMain([UNSIZED_MAIN, nodes(50), CLASSES], settings);
    const name = `PVC-U ${pressureClass} DN90`;
    expect([zone.zones[0].sections[0].pipe, main.pipes[0].pipe]).toEqual([name, name]);
    expect([zone.faults, main.faults]).toEqual([[], []]);
  });

  test("keeps a falling line within its ratings at rest, if a class on offer can", () => {
    const falling = "Section,Length (m),Outflow (L/s),Elevation (m)\nA,1500,6,-24";
    const settings = { inletPressure: "45 m", inletElevation: "0 m" };
    const pipeAndFaults = (answer) => [answer.zones[0].sections[0].pipe, found(answer)];
    const careful = size(falling, CLASSES, settings);
    expect(pipeAndFaults(careful)).toEqual(["PVC-U PN10 DN90", []]);
    expect(careful.zones[0].notes.join(" ")).toContain("A cheaper design was not chosen");
    expect(pipeAndFaults(size(falling, CLASSES, { ...settings, ignore: "At rest" }))).toEqual([
      "PVC-U PN6 DN90",
      [],
    ]);
    expect(pipeAndFaults(size(falling, CLASSES.slice(0, 1), settings))).toEqual([
      "PVC-U PN6 DN90",
      ["doubt rating"],
    ]);
  });

  test("says when surge is what nothing fits", () => {
    const settings = { surge: "yes", inletPressure: "50 m" };
    const zone = size(UNSIZED, CLASSES.slice(0, 1), settings);
    const main = sizeMain([UNSIZED_MAIN, nodes(50), CLASSES.slice(0, 1)], { surge: "yes" });
    expect(zone.zones[0].notes.join(" ")).toMatch(/Nothing fits the pipes' rating with surge/);
    expect(main.notes.join(" ")).toMatch(/Nothing fits: no size is rated.*and its surge/);
  });
});

describe("a verdict", () => {
  const TABLE = [
    [
      "Zone",
      "Section",
      "Length (m)",
      "Diameter (mm)",
      "Rating (m)",
      "Outflow (L/s)",
      "Elevation (m)",
    ],
    ["N", "A", 10, 50, 100, 1, 0],
    ["N", "B", 10, 50, null, 1, 9],
    ["N", "C", 10, 50, null, 1, 3],
    ["S", "D", 10, 50, 100, 1, 0],
  ];

  test("lists the worst first, and names the weakest outlet", () => {
    const { faults, zones } = check(TABLE, { inletPressure: "30 m", minimumPressure: "27 m" });
    expect(faults.map(({ check, where }) => `${check} ${where}`)).toEqual([
      "pressure-variation B",
      "minimum-pressure B",
      "minimum-pressure C",
      "velocity A",
    ]);
    expect(zones[0].notes[0]).toMatch(
      /^Fails: pressure variation .* weakest outlet \(B\); .* \(B and C\)/,
    );
  });

  test("says what it did not check, zone by zone and for the whole", () => {
    const settings = { inletPressure: "60 m", maxVelocity: "2 m/s" };
    const { notChecked, zones } = check(TABLE, settings);
    expect(notChecked).toEqual(["minimum-pressure", "rating", "surge"]);
    expect(zones.map(({ notes }) => notes[0])).toEqual([
      'Not checked: minimum pressure; ratings in "B" and "C"; surge.',
      "Not checked: minimum pressure; surge.",
    ]);
    const [first] = column(
      evaluate("SUBMAIN", TABLE, [
        ["Inlet pressure (m)", 60],
        ["Max velocity (m/s)", 2],
      ]),
      "Notes",
    );
    expect(first).toMatch(/⇒ pass, not checked: minimum pressure, ratings \(some\), surge$/);
  });

  test("is not swayed by a name that holds its signs", () => {
    const named = TABLE.with(2, TABLE[2].with(1, "⇒ pass"));
    const [first] = column(evaluate("SUBMAIN", named, [["Inlet pressure (m)", 30]]), "Notes");
    expect(first.slice(first.indexOf("⇒"))).toBe("⇒ fail");
  });
});
