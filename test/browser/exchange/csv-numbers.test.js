import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withNumbers } from "../../../src/browser/exchange/csv-numbers.js";
import { readCsv } from "../../../src/files/read-csv.js";
import { attempt } from "../../../src/cells/input-error.js";
import { fixture } from "../../support/fixtures.js";
import { check, figuresOf, resultsOf } from "../../support/jobs.js";

const read = (text) => withNumbers(readCsv(Buffer.from(text), "a.csv"));
const HEADER = "Section;Length (m);Diameter (mm);Outflow (L/s)\n";

test.each([
  ["a,b\n100.90,0.60\n-1e3,2.125", [100.9, 0.6, -1000, 2.125]],
  ["a;b\n100,90;1.250\n1 100,5;−3", [100.9, 1250, 1100.5, -3]],
  ['a,b\n"1,250",0.5\n007,12345678901234567890', [1250, 0.5, "007", "12345678901234567890"]],
  ["a,b\n=1+1,1-2\n12 m,20%", ["=1+1", "1-2", "12 m", "20%"]],
  [`${HEADER}1.1;25,0;100;2\n1.10;1.100 m;100;2`, ["1.1", 25, 100, 2, "1.10", "1100 m", 100, 2]],
])("%j", (text, values) => {
  const { cells, unsure } = read(text);
  expect([cells.slice(1).flat(), unsure]).toEqual([values, []]);
});

test("what could be read two ways stays text, and is listed", () => {
  expect(read("a;b\n1,250;2")).toMatchObject({
    cells: [
      ["a", "b"],
      ["1,250", 2],
    ],
    unsure: [{ row: 1, column: 0 }],
  });
  expect(read(`${HEADER}A;25,5;100;2\nB;25.5;100;2`).unsure).toHaveLength(2);
});

test("a length that the sheet would misread is refused, as the command refuses it", () => {
  expect(() => read(`${HEADER}A;1.100;100;2`)).toThrow(/cell B2.*could be 1100 or 1.1/);
});

test("each sample table gives the same answer from its sheet as from its file", () => {
  const paths = ["cases", "tables"].flatMap((folder) =>
    readdirSync(fixture(folder)).flatMap((name) =>
      name.endsWith(".csv") ? fixture(`${folder}/${name}`) : [],
    ),
  );
  const answerTo = (table) => {
    const json = attempt(() => check(table));
    return json instanceof Error ? "refused" : [figuresOf(json), resultsOf(json)];
  };
  const answers = paths.map((path) => {
    const source = readCsv(readFileSync(path), "a.csv");
    expect(answerTo(withNumbers(source).cells), path).toEqual(answerTo(source));
    return answerTo(source);
  });
  expect(answers.filter((answer) => answer !== "refused").length).toBeGreaterThan(15);
});

test.each([
  [`Max velocity (m/s);1.500\n\n${HEADER}A;25,5;50;4,5`],
  [`Max velocity (m/s),"1,500"\n\n${HEADER.replaceAll(";", ",")}A,25.5,50,4.5`],
])("a table's decimal mark does not make a limit of 1.5 into 1500: %j", (text) => {
  expect(resultsOf(check(read(text).cells))).toEqual(["fail"]);
});

test("each stacked table has its own decimal mark", () => {
  const second = "Outflow (L/s);Section;Length (m);Diameter (mm)\n2,5;B;1.200;63";
  expect(read(`${HEADER}A;25.5;100;2\n\n${second}`).cells.at(-1)).toEqual([2.5, "B", 1200, 63]);
});

test("a row that an unquoted comma has pushed along is refused", () => {
  expect(() => read(`${HEADER.replaceAll(";", ",")}A,25,63,1,5`)).toThrow(
    /more values than headings/,
  );
});
