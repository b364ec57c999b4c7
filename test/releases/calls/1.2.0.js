// What release 1.2.0 added: one rulebook, pipework, schemes, layouts, bills and audited losses.

import { readFileSync } from "node:fs";
import Papa from "papaparse";

const path = (name) => `docs/examples/${name}.csv`;
const fixture = (name) => `test/fixtures/cases/${name}`;
const table = (file) =>
  Papa.parse(readFileSync(file, "utf8"), { dynamicTyping: true, skipEmptyLines: true }).data;
const example = (name) => table(path(name));

const [PIPES, NODES, ZONES, UNSIZED, LATERALS] = [
  "pipes",
  "nodes",
  "zones",
  "unsized",
  "laterals",
].map((name) => example(`scheme-${name}`));
const AT_10 = [["Minimum pressure (m)", 10]];
const AT_25 = [["Minimum pressure (m)", 25]];
const AT_45 = [["Inlet pressure (m)", 45]];
const ENERGY = [
  ["Energy price", 0.3],
  ["Pumping hours", 1500],
];
const HEADWORKS = [
  example("headworks-pipes"),
  example("headworks-nodes"),
  AT_25,
  example("headworks-curves"),
];
const BLOCKS = example("orchard-blocks")
  .slice(0, 3)
  .map((row, index) => (index ? row.with(1, 3) : row));
const WATERED = ZONES.map((row, index) => [...row, index ? 800 : "Area (m2)"]);
const PRICES = [
  ["Item", "Unit", "Price"],
  ["PVC-U PN10 DN75", "6 m", 37.5],
  ["PVC-U PN10 DN110", "m", 12],
];

export const FUNCTION_CALLS = [
  ["HF_DW", 3, "PVC-U PN6 DN50", 200, 0.007, "L/s"],
  ["COMPARE", 2.5, 67.8, 0.007, "L/s", null, "hazen-williams", 140],
  ["SUBMAIN", example("sprinklers"), AT_25],
  ["SUBMAIN_SUMMARY", example("falling-line"), AT_45],
  ["SUBMAIN_SUMMARY", example("falling-line"), [...AT_45, ["Surge", "yes"]]],
  ["SUBMAIN_SUMMARY", example("falling-line"), [...AT_45, ["Usable rating (%)", 72]]],
  [
    "SUBMAIN",
    table(fixture("pipework/own-pipe.csv")),
    AT_45,
    null,
    table(fixture("pipework/own-catalogue.csv")),
  ],
  ["SUBMAIN_SIZE", example("submain"), "PVC-U PN10", AT_25, null, null, PRICES],
  [
    "LATERAL",
    example("dripline"),
    [
      ["Inlet pressure (m)", 12],
      ["Flush velocity (m/s)", 0.3],
    ],
  ],
  ...["NETWORK", "NETWORK_NODES", "NETWORK_SUMMARY"].map((name) => [name, ...HEADWORKS]),
  ["NETWORK_NODES", example("main-pipes"), example("main-nodes"), AT_25, example("main-curves")],
  ["LAYOUT", BLOCKS],
  ["SCHEME", PIPES, NODES, ZONES, AT_10, LATERALS],
  ["SCHEME_SUMMARY", PIPES, NODES, ZONES, AT_10, LATERALS],
  ["SCHEME", PIPES, NODES, WATERED, [...AT_10, ["Water need (mm)", 5]], LATERALS],
  ["SCHEME_SUMMARY", PIPES, NODES, WATERED, [...AT_10, ["Water need (mm)", 5]], LATERALS],
  ["SCHEME_SIZE", PIPES, NODES, UNSIZED, example("catalogue"), [...AT_10, ...ENERGY], LATERALS],
];

const scheme = (zones) => [
  "scheme",
  ...["pipes", "nodes", zones].map((name) => path(`scheme-${name}`)),
  ...["--laterals", path("scheme-laterals"), "--minimum-pressure", "10m"],
];

/** Run from the project's root. */
export const COMMAND_CALLS = [
  [...scheme("zones"), "--flush-velocity", "0.3m/s", "--wastage", "5%"],
  [
    ...scheme("unsized"),
    "--sizes",
    path("catalogue"),
    "--energy-price",
    "0.3",
    "--pumping-hours",
    "1500",
  ],
  ["layout", path("orchard-blocks")],
  [
    "network",
    path("headworks-pipes"),
    path("headworks-nodes"),
    "--curves",
    path("headworks-curves"),
    "--minimum-pressure",
    "25m",
  ],
  ["submain", path("falling-line"), "--inlet-pressure", "45m", "--temperature", "40C"],
  [
    "submain",
    path("own-headings"),
    "--inlet-pressure",
    "30m",
    "--columns",
    "Peg = Elevation; Stretch = Length (ft)",
  ],
  ["compare", path("submain"), "--methods", "hazen-williams", "--c", "150"],
  ...["us-constant", "radius", "power-law", "typed-f"].map((name) => [
    "fix",
    fixture(`workbooks/${name}.xlsx`),
  ]),
  ...["let", "lambda"].map((form) => [
    "fix",
    "test/fixtures/circular/fanning.xlsx",
    "--form",
    form,
  ]),
];
