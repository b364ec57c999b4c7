// What has been released. Add to these lists; never remove from them or reorder them.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import * as library from "../lib/index.js";
import { EXAMPLE_NODES, EXAMPLE_PIPES } from "../src/sheets/examples/data/ring-main.js";
import { CHECKS } from "../src/engine/checks/list.js";
import { noteOn } from "../src/present/check-words.js";
import { built } from "./support/bundle.js";
import { pipeloss, pipelossJson, toCsv } from "./support/cli.js";
import { fixture, ROOT, scratchFolder } from "./support/fixtures.js";
import { storedWorkbook } from "./support/stored-workbook.js";

const SIGNATURES = `
COLEBROOK reynolds relativeRoughness regime?
BARR5 reynolds relativeRoughness corrected?
BARR6 reynolds relativeRoughness
FRICTION reynolds relativeRoughness method
HF_DW flow diameter length roughness units? viscosity? minorK? method?
Q_DW headLoss diameter length roughness units? viscosity? minorK?
D_DW flow headLoss length roughness units? viscosity? minorK?
K_DW flow diameter length headLoss units? viscosity? minorK?
HF_HW flow diameter length c units?
VELOCITY flow diameter units?
REYNOLDS flow diameter units? viscosity?
REGIME reynolds
VISCOSITY temperature scale?
DENSITY temperature scale?
PRESSURE head units? density?
POWER flow head units? density? efficiency?
BORE pipe units?
ROUGHNESS material units?
FITTING name
SIZES series? units?
COMPARE flow diameter roughness units? viscosity? methods? c?
SUBMAIN table settings? laterals? catalogue? prices?
SUBMAIN_SUMMARY table settings? laterals? catalogue?
SUBMAIN_SIZE table sizes settings? laterals? catalogue? prices?
LATERAL laterals settings? catalogue?
PARALLEL totalFlow diameters lengths roughness units? viscosity? minorK?
NETWORK pipes nodes settings? curves? catalogue?
NETWORK_NODES pipes nodes settings? curves? catalogue?
NETWORK_SUMMARY pipes nodes settings? curves? catalogue?
NETWORK_SIZE pipes nodes sizes settings? curves? catalogue? prices?
LAYOUT blocks settings?
SCHEME pipes nodes zones settings? laterals? curves? catalogue? prices?
SCHEME_SUMMARY pipes nodes zones settings? laterals? curves? catalogue?
SCHEME_SIZE pipes nodes zones sizes settings? laterals? curves? catalogue? prices?
HARDY_CROSS pipes loops passes? settings?`;

/** Each takes the arguments of its PIPE namesake, as released above. */
const NATIVE = "COLEBROOK HF_DW Q_DW D_DW BARR5 BARR6 VELOCITY REYNOLDS VISCOSITY";

const METHODS =
  "barr5 barr5-corrected barr6 blasius haaland swamee-jain moody churchill chen zigrang-sylvester serghides fang rough";

const EXPORTS =
  "evaluate colebrook frictionFactor regime APPROXIMATIONS barr5 barr5Corrected barr6 headLoss pipeFlow hazenWilliamsLoss reynolds velocity " +
  "flowForLoss diameterForLoss roughnessForLoss splitFlow GRAVITY WATER pressureOfHead waterDensity waterViscosity";

const TABLE_FLAGS =
  "json out full sheet roughness temperature viscosity units columns ignore project designer";
const DESIGN_FLAGS = `${TABLE_FLAGS} max-pressure usable-rating surge riser catalogue catalogue-sheet prices prices-sheet wastage c minimum-pressure max-velocity`;
const LATERAL_FLAGS = `${DESIGN_FLAGS} inlet-pressure inlet-elevation max-variation max-flow-variation max-sizes method water-need hours-available flush-velocity flush-pressure flushed-at-once`;
const SUBMAIN_FLAGS = `${LATERAL_FLAGS} rated-pressure exponent laterals laterals-sheet`;
const MAIN_FLAGS = `${DESIGN_FLAGS} nodes-sheet curves curves-sheet sizes sizes-sheet exponent shift energy-price pumping-hours years discount-rate pump-efficiency`;
const FLAGS = {
  submain: SUBMAIN_FLAGS,
  size: `${SUBMAIN_FLAGS} sizes sizes-sheet`,
  lateral: LATERAL_FLAGS,
  compare: `${TABLE_FLAGS} methods c tolerance chart`,
  layout: "json out full sheet units columns ignore project designer",
  template: "out",
  fix: "json out replace-stale replace-explicit form tolerance",
  network: MAIN_FLAGS,
  scheme: `${SUBMAIN_FLAGS} ${MAIN_FLAGS} zones-sheet`,
};

/** They are a fault's `check` in JSON. */
const CHECK_IDS =
  "velocity negative-pressure suction minimum-pressure dry-outlet cut-off compensation maximum-pressure rating surge " +
  "pressure-variation flow-variation supply sizes hours max-supply valve-setting flow-limit warm-plastic rated-pressure " +
  "barb-loss implausible-pressure implausible-velocity slow-flow pump-curve one-point-pump at-rest loss-curve backward-breaker";

const ZONE_FIELDS = {
  "": "doubts notes",
  bill: "items total unpriced",
  "bill.items.0": "name quantity unit price cost",
  "zones.0": "name notes",
  "zones.0.sections.0":
    "name length diameter flow outflow velocity reynolds frictionFactor loss pressure notes",
  "zones.0.summary":
    "inletFlow inletPressure totalLoss minPressure maxPressure pressureVariation flowVariation uniformity distributionUniformity topVelocity passes result",
};

const folder = scratchFolder();
afterAll(folder.remove);
writeFileSync(folder.file("pipes.csv"), toCsv(EXAMPLE_PIPES));
writeFileSync(folder.file("nodes.csv"), toCsv(EXAMPLE_NODES));
pipeloss(["template", "--out", folder.file("template.xlsx")]);
const TEMPLATE = storedWorkbook(readFileSync(folder.file("template.xlsx")));
const SUBMAIN = [fixture("tables/submain-30.csv"), "--inlet-pressure", "35m"];
const LATERALS = [fixture("blocks/plain.csv"), "--inlet-pressure", "13m"];
const SIZE = ["size", ...SUBMAIN, "--sizes", "PVC-U PN10"];
const SCHEME = ["pipes", "nodes", "zones", "laterals"]
  .map((table) => join(ROOT, `docs/examples/scheme-${table}.csv`))
  .toSpliced(3, 0, "--laterals");

const FIELDS = [
  [["submain", ...SUBMAIN], ZONE_FIELDS],
  [SIZE, ZONE_FIELDS],
  ...[
    ["submain", ...SUBMAIN, "--max-velocity", "0.1m/s"],
    [...SIZE, "--max-velocity", "0.1m/s"],
    ["lateral", ...LATERALS, "--minimum-pressure", "13m"],
    [
      "network",
      ...["pipes", "nodes"].map((table) => fixture(`cases/checks/two-valves-${table}.csv`)),
      "--max-velocity=0.1m/s",
    ],
  ].map((args) => [
    args,
    { "": "notChecked", "faults.0": "check where condition value limit severity" },
  ]),
  [
    ["submain", join(ROOT, "docs/examples/sprinklers.csv"), "--inlet-pressure", "35m"],
    { "zones.0.sections.0": "equipmentLoss", "zones.0.sections.1": "outletPressure outlets" },
  ],
  [SIZE, { "": "costBasis", "zones.0.sections.0": "pipe", "zones.0.summary": "cost gap" }],
  [
    ["submain", fixture("blocks/submain.csv"), "--laterals", ...LATERALS],
    {
      ...ZONE_FIELDS,
      "zones.0.sections.0.laterals.0":
        "name isOpposite length slope count inletFlow minPressure maxPressure",
      "zones.0.summary.emitters": "count minPressure maxPressure flowVariation emissionUniformity",
    },
  ],
  [
    ["lateral", ...LATERALS],
    {
      "": "doubts notes",
      "laterals.0":
        "name length inletFlow inletPressure endPressure minPressure maxPressure flowVariation emissionUniformity longestRun longestRunPressure result notes",
    },
  ],
  [
    ["layout", join(ROOT, "docs/examples/orchard-blocks.csv")],
    {
      "sections.0":
        "zone name length elevation lateralLength lateralSlope oppositeLength oppositeSlope",
      "zones.0": "name area",
    },
  ],
  [
    ["compare"],
    {
      "": "doubts tolerance verdict notes",
      "rows.0": "name flow diameter roughness viscosity reynolds regime exact",
      "rows.0.methods": METHODS,
      "rows.0.methods.barr5": "loss error outOfRange",
      "summary.barr5": "worst mean withinTolerance passesLogicCheck",
    },
  ],
  [
    ["fix", fixture("circular/fanning.xlsx")],
    {
      "": "notes",
      "findings.0": "sheet cells outcome reason",
      "findings.0.changes.0": "cell oldValue newValue",
    },
  ],
  [
    ["fix", fixture("workbooks/explicit-misbracketed.xlsx")],
    {
      "": "findings unchecked",
      "formulas.0": "sheet cells method worstError outcome reason changes",
    },
  ],
  [
    ["fix", fixture("cases/workbooks/us-constant.xlsx")],
    { "losses.0": "sheet cells method worstError againstColebrook outcome reason" },
  ],
  [
    ["compare", "--methods", "hazen-williams"],
    { "rows.0.methods.hazen-williams": "loss error c rightC" },
  ],
  [
    ["network", folder.file("pipes.csv"), folder.file("nodes.csv")],
    {
      "": "doubts notes result",
      "shifts.0": "name flow sparePressure topVelocity result",
      "pipes.0": "id from to flow velocity loss reynolds frictionFactor notes",
      "nodes.0": "id head pressure demand supply",
    },
  ],
  [
    [
      "network",
      ...["fixed", "nodes"].map((table) => fixture(`cases/pipework/filter-${table}.csv`)),
    ],
    { "pipes.0": "type equipmentLoss" },
  ],
  [
    ["network", fixture("cases/farm.inp"), "--sizes", "PVC-U PN10"],
    { "": "cost gap", "pipes.0": "pipe diameter" },
  ],
  [
    ["scheme", ...SCHEME, "--minimum-pressure=10m", "--flush-velocity=0.3m/s"],
    {
      "": "result doubts faults notChecked cost energyCost gap",
      duty: "flow head shift",
      "shifts.0": "name flow pumpHead sparePressure result",
      "zones.0": "name shift inletFlow inletPressure neededPressure minPressure maxPressure result",
      "zones.0.flushing": "inletFlow inletPressure",
    },
  ],
];

const containing = (words) => expect.arrayContaining(words.split(" "));

test.each(SIGNATURES.trim().split("\n"))("%s", (signature) => {
  const [name, ...released] = signature.split(" ");
  const { parameters } = JSON.parse(built("functions.json")).functions.find(
    (declared) => declared.id === name && declared.name === name,
  );
  const now = parameters.map((parameter) => parameter.name + (parameter.optional ? "?" : ""));
  expect(now.slice(0, released.length)).toEqual(released);
  expect(now.slice(released.length).filter((added) => !added.endsWith("?"))).toEqual([]);
});

test.each(NATIVE.split(" "))("PL.%s", (name) => {
  const [, ...released] = new RegExp(`^${name} .*`, "m").exec(SIGNATURES)[0].split(" ");
  const { formula } = TEMPLATE.names.find((defined) => defined.name === `PL.${name}`);
  const stored = released.map((parameter) =>
    parameter.endsWith("?") ? `_xlop.${parameter.slice(0, -1)}` : `_xlpm.${parameter}`,
  );
  expect(formula.split(",", released.length).join()).toBe(`_xlfn.LAMBDA(${stored}`);
});

test("the exports", () => {
  expect(Object.keys(library)).toEqual(containing(EXPORTS));
});

test("the checks' ids", () => {
  expect(CHECKS.map(({ id }) => id)).toEqual(containing(CHECK_IDS));
});

test.each(Object.entries(FLAGS))("the flags of %s", (command, flags) => {
  expect(pipeloss([command, "--help"]).stdout.match(/(?<=^ +--)[\w-]+/gm)).toEqual(
    containing(flags),
  );
});

test.each(FIELDS)("JSON fields (%#)", (args, fields) => {
  const json = pipelossJson(...args);
  for (const [path, names] of Object.entries(fields)) {
    expect(
      Object.keys(
        path
          .split(".")
          .filter(Boolean)
          .reduce((part, key) => part[key], json),
      ),
      path,
    ).toEqual(containing(names));
  }
});

test("the notes that a sheet's live verdict looks for", () => {
  const notesOn = (outflow, ...settings) => {
    const table = [
      ["Length (m)", "Diameter (mm)", "Outflow (L/s)", "Survey (m)"],
      [10, 50, outflow, 3],
    ];
    const [headings, row] = library.evaluate("SUBMAIN", table, settings);
    return row[headings.indexOf("Notes")];
  };
  expect(notesOn(9, ["Inlet pressure (m)", 1], ["Minimum pressure (m)", 20])).toMatch(
    /^Doubt: .*over velocity; negative pressure; under the minimum pressure; Fails:/,
  );
  expect(notesOn(1)).toContain("No pressure is given, so pressures are not checked.");

  // Those of 1.1.0 mark a row that has one of these just before a ";" or the end.
  const marked =
    /(over velocity|negative pressure( at the inlet)?|under the minimum pressure|(outlet|emitter) dry|above the pipe's rating|emitter not compensating|emitter over its max pressure)$/;
  const places = [
    { kind: "node", index: -1 },
    { kind: "link", index: 0 },
    { kind: "lateral", index: 0 },
  ];
  const ofRows = CHECKS.filter(({ severity, bounds }) => severity === "fail" && bounds);
  for (const { id } of ofRows.filter(({ id }) => id !== "suction" && id !== "supply"))
    for (const at of places) expect(noteOn({ check: id, at })).toMatch(marked);

  // Later ones go by two signs.
  expect(notesOn(9, ["Inlet pressure (m)", 30])).toMatch(/✗ over velocity.* ⇒ fail$/);
  expect(notesOn(1, ["Inlet pressure (m)", 30], ["Ignore", "Survey"])).toMatch(
    /^[^✗⇒]* ⇒ pass, not checked: minimum pressure, ratings, surge$/,
  );
});

test("the columns and the note that a main's live verdict looks for", () => {
  const nodes = EXAMPLE_NODES.map((row, at) => [
    ...row,
    ["Minimum pressure (m)", "", 20][at] ?? "",
  ]);
  const [headings, row] = library.evaluate("NETWORK_SUMMARY", EXAMPLE_PIPES, nodes);
  expect([headings[1], headings[3], row[1]]).toEqual(["Result", "Spare pressure (m)", "pass"]);
  expect(row.at(-1)).toContain("no limit is given: minimum pressure at");
});
