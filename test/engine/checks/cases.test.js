// Designs that release 1.1.0 passed, each beside a sound twin. The command runs them.

import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { afterAll, expect, test } from "vitest";
import { pipeloss } from "../../support/cli.js";
import { fixture, scratchFolder } from "../../support/fixtures.js";

const CASES = fixture("cases/checks");
const folder = scratchFolder();
afterAll(() => folder.remove());

const json = (line, ...more) =>
  JSON.parse(pipeloss([...line.split(" "), ...more, "--json"], CASES).stdout);
const resultOf = (answer) =>
  answer.result ?? answer.zones?.[0].summary.result ?? answer.laterals[0].result;

/** A case's file with one change, by its path. */
function changed(name, change) {
  return folder.write(name, change(readFileSync(`${CASES}/${name}`, "utf8")));
}

function expectSound(answer) {
  expect([resultOf(answer), answer.doubts, answer.faults]).toEqual(["pass", [], []]);
}

function expectDoubt(answer, fault, words) {
  expect([resultOf(answer), answer.doubts]).toEqual(["check", [expect.stringMatching(words)]]);
  expect(answer.faults[0]).toMatchObject({ ...fault, severity: "doubt" });
}

test("a falling line that bursts once its outlets close", () => {
  const line = "submain falling-line.csv --inlet-pressure";
  const limit = expect.closeTo(61.29, 2);
  expectDoubt(
    json(`${line} 45m`),
    { check: "rating", where: "S3", condition: "rest", value: 69, limit },
    /"S3" would have 69 m against a rating of 61\.3 m.*add "At rest" to the Ignore/,
  );
  expectSound(json(`${line} 37m`));
  const settled = json(`${line} 45m --ignore`, "At rest");
  expectSound(settled);
  expect(settled.notChecked).toContain("at-rest");
});

test("emitters that are even, at a tenth of their pressure", () => {
  const line = "submain six-rows.csv --laterals dripline.csv --inlet-pressure";
  expectDoubt(
    json(`${line} 1.2m`),
    { check: "rated-pressure", value: expect.closeTo(1.15, 1), limit: 5 },
    /emitters run at 1\.1\d m.*half their Rated pressure.*give a Minimum pressure/,
  );
  expectSound(json(`${line} 12m`));
  expectSound(json(`${line} 1.2m --minimum-pressure 1m`));
});

test("a lateral that passes only because its barbs were left out", () => {
  expectDoubt(
    json("lateral no-barb.csv --inlet-pressure 15m"),
    { check: "barb-loss", where: "PC16" },
    /With a Barb K of 1 the design fails.*or 0 if.*only 106\.8 m/,
  );
  const given = changed("no-barb.csv", (text) =>
    text.replace("CV (%)", "CV (%),Barb K").replace(/,3\s*$/, ",3,0"),
  );
  expectSound(json("lateral --inlet-pressure 15m", given));
  const shorter = changed("no-barb.csv", (text) => text.replace(",120,", ",106.8,"));
  expectSound(json("lateral --inlet-pressure 15m", shorter));
});

test("a tube that is over its rating at its inlet alone", () => {
  const answer = json("lateral tube-rating.csv --inlet-pressure 1040kPa");
  expect(answer.laterals[0].maxPressure).toBeLessThan(102.15);
  expect([resultOf(answer), answer.doubts]).toEqual(["fail", []]);
  expect(answer.faults[0]).toMatchObject({
    check: "rating",
    where: "K-Line",
    condition: "running",
    value: expect.closeTo(106.24, 2),
    limit: expect.closeTo(102.15, 2),
    severity: "fail",
  });
  expectSound(json("lateral tube-rating.csv --inlet-pressure 1000kPa"));
});

test("a longest run that needs an absurd pressure", () => {
  const answer = json("lateral near-compensating.csv --minimum-pressure 10m");
  expectSound(answer);
  const [{ longestRun, longestRunPressure, notes }] = answer.laterals;
  expect([longestRun, Math.round(longestRunPressure)]).toEqual([350.4, 335]);
  expect(notes.join(" ")).toMatch(/may run 350\.4 m, which needs 33[45]\.?\d? m at its inlet/);

  const long = changed("near-compensating.csv", (text) => text.replace(/,60\s*$/, ",350.4"));
  const entered = json("lateral --minimum-pressure 10m", long);
  expect([resultOf(entered), entered.faults.map(({ check }) => check)]).toEqual([
    "check",
    ["implausible-pressure", "rated-pressure"],
  ]);
  expect(entered.doubts[0]).toMatch(/reaches 335 m.*give it a Max pressure/);
});

test("PVC in warm water", () => {
  const line = "submain warm-pvc.csv --temperature 40C --inlet-pressure";
  // 104 °F is 4/10 of the way from 0.62 to 0.51, and 600 kPa is 61.66 m of this water.
  expectDoubt(
    json(`${line} 55m`),
    { check: "warm-plastic", value: 55, limit: expect.closeTo(0.576 * 61.66, 1) },
    /about 58% of its rating.*bears about 35\.5 m.*Usable rating/,
  );
  expectSound(json(`${line} 35m`));
  expectSound(json("submain warm-pvc.csv --temperature 23C --inlet-pressure 61m"));
  expectSound(json(`${line} 55m --usable-rating 90%`));
  expect(resultOf(json(`${line} 55m --usable-rating 58%`))).toBe("fail");
});

test("a pump far from the one point of its curve", () => {
  const line = "network one-point-pipes.csv one-point-nodes.csv --minimum-pressure 20m --curves";
  expectDoubt(
    json(`${line} one-point-curves.csv`),
    {
      check: "one-point-pump",
      where: "P",
      value: expect.closeTo(0.021, 9),
      limit: expect.closeTo(0.018, 9),
    },
    /runs at 21 L\/s.*Add more points/,
  );
  const curves = (points) =>
    changed("one-point-curves.csv", (text) => text.replace("K,12,40", points));
  expectSound(json(line, curves("K,14,40")));
  expectSound(json(line, curves("K,0,52\nK,12,40\nK,22,15")));
  expect(json(line, curves("K,43,40")).faults[0].limit).toBeWithin(0.0215, 1e-9);
});

test("the worst shift is the one whose valve has the least in hand", () => {
  const answer = json("network two-valves-pipes.csv two-valves-nodes.csv");
  expectSound(answer);
  expect(answer.shift).toBe("2");
  expect(answer.notes.join(" ")).toMatch(/smallest margin is 0\.07\d* m in shift 2/);

  const swapped = changed("two-valves-nodes.csv", (text) =>
    text.replace("20,1,", "20,3,").replace("20,2,", "20,1,"),
  );
  expect(json("network two-valves-pipes.csv", swapped).shift).toBe("1");
});

test.each([",", ";", "\t", "|"])(
  "a name stays text in a CSV file that is split on %j",
  (delimiter) => {
    const name = `x${delimiter}=7*7${delimiter}`;
    const zoned = folder.write(
      "zoned.csv",
      Papa.unparse(
        [
          ["Zone", "Section", "Length (m)", "ID (mm)", "Outflow (L/s)"],
          [name, name, 30, 57, 1],
        ],
        { quotes: true },
      ),
    );
    for (const table of ["semicolon.csv", zoned]) {
      expect(pipeloss(["submain", table, "--out", folder.file("out.csv")], CASES).status).toBe(0);
      const text = readFileSync(folder.file("out.csv"), "utf8");
      const cells = Papa.parse(text, { delimiter }).data.flat();
      expect(cells.join()).toContain("=7*7");
      expect(cells.filter((cell) => /^\s*"?=/.test(cell))).toEqual([]);
    }
  },
);
