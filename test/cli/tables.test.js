import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { parseHTML } from "linkedom";
import { afterAll, describe, expect, test } from "vitest";
import { readFileSheets } from "../../src/files/read-file.js";
import { xlsxOf } from "../support/books.js";
import { pipeloss, pipelossJson, toCsv } from "../support/cli.js";
import { column, fixture, reference, scratchFolder } from "../support/fixtures.js";

const folder = scratchFolder();
afterAll(folder.remove);

function file(name, content) {
  writeFileSync(folder.file(name), content);
  return folder.file(name);
}

const SUBMAIN = fixture("tables/submain-30.csv");
const INLET = ["--inlet-pressure", "35m", "--inlet-elevation", "4.2m"];

test("a block's tables are found among a workbook's sheets, or named", () => {
  const submain = (bore) => ({ A1: "Length (m)", B1: "Diameter (mm)", A2: 3, B2: bore });
  const Kinds = {
    ...{ A1: "Diameter (mm)", B1: "Length (m)", C1: "Spacing (m)", D1: "Emitter flow (L/h)" },
    ...{ A2: 14.2, B2: 50, C2: 0.5, D2: 2, E1: "Rated pressure (m)", E2: 10 },
  };
  const one = file("one.xlsx", xlsxOf({ Kinds, North: submain(20) }));
  const two = file("two.xlsx", xlsxOf({ Kinds, North: submain(20), South: submain(25) }));
  const readFrom = (...args) => {
    const [{ sections, summary }] = pipelossJson("submain", ...args, ...INLET).zones;
    return [sections[0].diameter, summary.emitters.count];
  };
  expect(readFrom(one, "--laterals", one)).toEqual([0.02, 100]);
  expect(readFrom(two, "--sheet", "South", "--laterals-sheet", "Kinds")).toEqual([0.025, 100]);
});

describe("compare", () => {
  test("with no file gives the Blenheim table", () => {
    const { rows } = pipelossJson("compare");
    expect(rows).toHaveLength(26);
    reference("blenheim-table1").forEach((expected, index) => {
      const { diameter, exact, methods } = rows[index];
      expect(diameter).toBeNear(expected.diameter_mm / 1000, 1e-12);
      expect(exact).toBeNear(expected.colebrook, 1e-12);
      for (const id of ["barr5", "barr6"]) {
        expect(methods[id].loss).toBeNear(expected[id], 1e-12);
        expect(methods[id].error).toBeWithin(expected[id] / expected.colebrook - 1, 1e-11);
      }
    });
  });

  test("computes its verdict from the data and the tolerance", () => {
    const verdictAt = (tolerance) =>
      pipelossJson("compare", "--methods", "barr5,barr6,serghides", "--tolerance", tolerance)
        .verdict;
    expect(verdictAt("1%")[0]).toBe(
      "Within 1% of Colebrook-White on all 26 pipes: Barr (6) and Serghides.",
    );
    expect(verdictAt("0.01")[0]).toMatch(/^Within 0\.01% .*: Serghides\.$/);
    expect(pipelossJson("compare").verdict.at(-1)).toMatch(
      /logic check.*: Barr \(5\) as printed\.$/,
    );
  });

  test("states the baseline of laminar and critical pipes, and marks them", () => {
    const pipes = file(
      "slow.csv",
      "Name,Flow (L/s),Diameter (mm)\nStill,0.01,50\nEdge,0.12,50\nFast,9,50",
    );
    const { stdout } = pipeloss(["compare", pipes, "--methods", "blasius"]);
    expect(stdout).toMatch(
      /Still .* laminar: f = 64\/Re[^]*Edge .* critical zone: f runs straight/,
    );
    expect(stdout).toMatch(/Still +†0\.00\nEdge +\*†-?[\d.]+\nFast +\*-[\d.]+/);
  });

  test("sums a submain's outflows into flows", () => {
    expect(pipelossJson("compare", SUBMAIN).rows[0].flow).toBeNear(0.0621, 1e-12);
  });
});

test.each(["", "-european", "-us"])("submain solves submain-30%s.csv", (kind) => {
  const [zone] = pipelossJson(
    "submain",
    fixture(`tables/submain-30${kind}.csv`),
    ...INLET,
    "--rated-pressure",
    "30m",
  ).zones;
  reference("submain-30").forEach((row, index) => {
    expect(zone.sections[index].pressure).toBeWithin(row.rated_pressure_m, 1e-8);
    expect(zone.sections[index].loss).toBeWithin(row.rated_loss_m, 1e-8);
  });
});

test("a design that breaks a limit is still a result", () => {
  const { status, stdout } = pipeloss([
    "size",
    SUBMAIN,
    "--sizes",
    file("own.csv", "Name,Diameter (mm),Price\nOnly,150,12"),
    ...INLET,
  ]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/Total, without 1 unpriced item +9000\.00[^]*Nothing fits Max velocity/),
  ]);
});

test("network reads both tables from one workbook", () => {
  const book = file(
    "net.xlsx",
    xlsxOf({
      Pipes: {
        A1: "ID",
        B1: "From",
        C1: "To",
        D1: "Length (m)",
        E1: "Diameter (mm)",
        A2: "P",
        B2: "A",
        C2: "R",
        D2: 25,
        E2: 225,
      },
      Nodes: {
        A1: "Node",
        B1: "Elevation (m)",
        C1: "Demand (L/s)",
        D1: "Head (m)",
        A2: "R",
        D2: 35,
        A3: "A",
        B3: 5,
        C3: 62,
      },
    }),
  );
  expect(pipelossJson("network", book, book)).toMatchObject({
    pipes: [{ id: "P", flow: expect.closeTo(-0.062, 10), loss: expect.closeTo(-0.19841, 5) }],
    nodes: [
      { id: "R", head: 35, pressure: 0 },
      { id: "A", pressure: expect.closeTo(29.80159, 5) },
    ],
  });
});

describe.each([["compare"], ["submain", "--inlet-pressure", "35m"]])(
  "users' text stays text in %s's",
  (command, ...flags) => {
    const NAMES = ["=1+1", "1-2", "<b>", "@SUM(A1)", "<script>alert(1)</script>"];
    const rows = NAMES.map((name) => [name, name, 25, 100, 2]);
    const input = file(
      "a&amp;b.csv",
      toCsv([["Zone", "Section", "Length (m)", "Diameter (mm)", "Outflow (L/s)"], ...rows]),
    );
    const expected = command === "compare" ? NAMES.map((name) => `${name} ${name}`) : NAMES;
    const heading = command === "compare" ? "Pipe" : "Section";

    function written(ending) {
      expect(
        pipeloss([command, input, ...flags, "--full", "--out", folder.file(`out.${ending}`)])
          .stderr,
      ).toBe("");
      return readFileSync(folder.file(`out.${ending}`));
    }

    test("page, which fetches nothing", () => {
      const html = written("html").toString();
      const { document } = parseHTML(html);
      expect([...document.querySelectorAll("td")].map((cell) => cell.textContent)).toEqual(
        expect.arrayContaining(expected),
      );
      expect(document.querySelector(".facts").textContent).toContain("a&amp;b.csv");
      expect(document.querySelectorAll("b, script, link, img, [src], [href]")).toHaveLength(0);
      expect(document.querySelectorAll("figure > svg").length).toBeGreaterThanOrEqual(3);
      expect(html).not.toMatch(/NaN|undefined/);
    });

    test("workbook", async () => {
      const bytes = written("xlsx");
      const sheets = await readFileSheets(bytes, "out.xlsx");
      const { cells } = sheets.find(({ sheetName }) => sheetName === `${heading}s`);
      expect(column(cells, heading).filter((name) => name !== "Inlet")).toEqual(expected);
      expect(
        Object.values(unzipSync(bytes)).filter((part) => /<f[ >]/.test(strFromU8(part))),
      ).toEqual([]);
    });

    test("CSV, behind an apostrophe where it would run", async () => {
      const [{ cells }] = await readFileSheets(written("csv"), "out.csv");
      expect(column(cells, heading).slice(0, 5)).toEqual(
        expected.map((name) => name.replace(/^[=@]/, "'$&")),
      );
    });
  },
);

test.each([
  [
    ["submain", file("bad.csv", "Length (m),Diameter (mm),Outflow (L/s)\n25,x,2")],
    /bad\.csv, row 2, column "Diameter \(mm\)"/,
  ],
  [["submain", folder.file("missing.csv")], /missing\.csv: there is no such file/],
  [["submain", SUBMAIN, "--inlet-pressure", "35"], /--inlet-pressure: Inlet pressure has no unit/],
  [["size", SUBMAIN, "--sizes", "PVC PN11"], /series "PVC PN11" is not in the catalogue/],
  [["compare", "--methods", "bar6"], /--methods: .*Did you mean "barr6"/],
])("%j exits 1 with one line, and writes nothing", (args, message) => {
  const { status, stdout, stderr } = pipeloss([...args, "--out", folder.file("none.csv")]);
  expect([status, stdout, stderr.trim().split("\n"), existsSync(folder.file("none.csv"))]).toEqual([
    1,
    "",
    [expect.stringMatching(message)],
    false,
  ]);
});
