import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { readFileSheets } from "../../src/files/read-file.js";
import { evaluate } from "../../src/index.js";
import { pipeloss, pipelossJson, toCsv } from "../support/cli.js";
import { column, scratchFolder } from "../support/fixtures.js";

const folder = scratchFolder();
afterAll(folder.remove);

const withMystery = (rows) => rows.map((row, index) => [...row, index ? 1.5 : "Mystery"]);
const SECTIONS = [
  ["Length (m)", "Diameter (mm)", "Outflow (L/s)"],
  [50, 70, 2],
  [50, 70, 2],
];
const PIPES = [
  ["Pipe ID", "From", "To", "Length (m)", "Diameter (mm)"],
  ["P1", "R", "A", 25, 225],
  ["P2", "R", "A", 25, 225],
];
const NODES = [
  ["Node", "Demand (L/s)", "Head (m)"],
  ["R", null, 35],
  ["A", 62, null],
];
const LOOPS = [
  ["Loop", "Pipe ID", "Flow (L/s)"],
  ["I", "P1", 40],
  ["I", "P2", -22],
];
const DOUBT = /"Mystery" was not used/;

function file(name, rows) {
  writeFileSync(folder.file(name), toCsv(rows));
  return folder.file(name);
}

/** Everything that a command prints, and each kind of file that it writes, as text. */
async function facesOf(args) {
  const faces = {};
  for (const ending of ["csv", "html", "xlsx"]) {
    faces.text = pipeloss([...args, "--out", folder.file(`out.${ending}`)]).stdout;
    const bytes = readFileSync(folder.file(`out.${ending}`));
    const sheets = ending === "html" ? [] : await readFileSheets(bytes, "out");
    faces[ending] =
      ending === "html"
        ? String(bytes).replaceAll("&#34;", '"')
        : sheets.flatMap(({ cells }) => cells.flat()).join("|");
  }
  return faces;
}

test.each([
  ["SUBMAIN", [["Title", null, null, null], ...withMystery(SECTIONS)]],
  ["SUBMAIN_SUMMARY", withMystery(SECTIONS)],
  [
    "SUBMAIN_SIZE",
    SECTIONS,
    withMystery([
      ["Name", "Diameter (mm)"],
      ["Only", 70],
    ]),
  ],
  ["NETWORK", PIPES, withMystery(NODES)],
  ["NETWORK_NODES", withMystery(PIPES), NODES],
  ["HARDY_CROSS", withMystery(PIPES), LOOPS],
])("a doubt leads the first Notes cell of %s", (name, ...args) => {
  expect(column(evaluate(name, ...args), "Notes")[0]).toMatch(
    /^Doubt: [^.]*"Mystery" was not used/,
  );
});

test.each([
  ["submain", file("sections.csv", withMystery(SECTIONS))],
  ["compare", folder.file("sections.csv")],
  ["network", file("pipes.csv", withMystery(PIPES)), file("nodes.csv", NODES)],
])("a doubt reaches everything that %s gives", async (...args) => {
  expect(Object.entries(pipelossJson(...args))[0]).toEqual([
    "doubts",
    [expect.stringMatching(DOUBT)],
  ]);
  for (const [name, text] of Object.entries(await facesOf(args))) {
    expect(text, name).toMatch(DOUBT);
    expect(text, name).not.toContain("Passes");
  }
});

describe("no empty praise", () => {
  const clean = ["submain", file("clean.csv", SECTIONS)];

  test("with no pressure, every face says that pressures are not checked", async () => {
    const faces = { ...(await facesOf(clean)), json: JSON.stringify(pipelossJson(...clean)) };
    for (const [name, text] of Object.entries(faces))
      expect(text, name).toContain("pressures are not checked");
  });

  test("reports show CU and DU only where outflows follow the pressure", async () => {
    const given = [...clean, "--inlet-pressure", "30m"];
    for (const [name, text] of Object.entries(await facesOf(given)))
      expect(text, name).not.toMatch(/\b(CU|DU)\b/);
    expect(pipeloss([...given, "--rated-pressure", "30m"]).stdout).toMatch(
      /Hydraulic CU +Hydraulic DU/,
    );
  });
});

test("the Project and the Designer are printed", () => {
  const sheet = file("named.csv", [["Project", "North block"], ...SECTIONS]);
  expect(pipeloss(["submain", sheet, "--designer", "Head office"]).stdout).toContain(
    "Project: North block\nDesigner: Head office",
  );
});
