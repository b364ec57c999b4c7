import { beforeAll, describe, expect, test } from "vitest";
import { parseCellAddress } from "../../../src/cells/address.js";
import { colebrook, repaired, scanOf, stacked } from "../../support/audit.js";
import { xlsxOf } from "../../support/books.js";
import { sampleOf } from "../../support/effort.js";
import { recalculated, usesLibreOffice } from "../../support/libreoffice.js";
import { seeded, times } from "../../support/random.js";
import { METHOD_IDS, randomFormula } from "../explicit-generator.js";

/** How many spellings of each method are tried as they are, and how many with every slip. */
const [SPELLINGS, SLIPPED] = [12, 3].map(sampleOf);

const spelling = (method, index, slip) =>
  randomFormula(seeded(100 * (index + 1) + METHOD_IDS.indexOf(method)), method, slip);

/** The f of each formula, as LibreOffice calculates it. */
async function valuesOf(formulas) {
  const sheet = stacked(
    formulas.map(({ cells }) => cells),
    2,
  );
  const [rows] = await recalculated([xlsxOf({ S: sheet }, { calcPr: "" })]);
  return formulas.map(({ cell }, index) => rows[index][parseCellAddress(cell).column]);
}

test.each(METHOD_IDS)(
  "%s is named, and never called mistaken, however it is spelt",
  async (method) => {
    for (const { cells } of times(SPELLINGS, (index) => spelling(method, index))) {
      const { formulas, findings, unchecked } = await scanOf(cells);
      expect([formulas, findings, unchecked], JSON.stringify(cells)).toMatchObject([
        [{ method, outcome: expect.stringMatching(/sound|inexact/) }],
        [],
        [],
      ]);
    }
  },
);

describe.runIf(usesLibreOffice)("a slip that moves f by over 5%", () => {
  const slips = [];

  beforeAll(async () => {
    const all = METHOD_IDS.flatMap((method) =>
      times(SLIPPED, (index) => {
        const meant = spelling(method, index);
        return times(meant.slipCount, (slip) => ({
          ...spelling(method, index, slip),
          method,
          meant,
        }));
      }).flat(),
    );
    const values = await valuesOf([...all, ...all.map(({ meant }) => meant)]);
    for (const [index, slip] of all.entries()) {
      const isHarmless = Math.abs(values[index] / values[all.length + index] - 1) <= 0.05;
      if (!isHarmless) slips.push({ ...slip, scanned: await scanOf(slip.cells) });
    }
  });

  test("is always found", () => {
    const isFound = ({ scanned }) => scanned.formulas.some(({ outcome }) => outcome === "mistaken");
    expect(new Set(slips.map(({ method }) => method))).toEqual(new Set(METHOD_IDS));
    expect(slips.filter((slip) => !isFound(slip)).map(({ cells }) => cells)).toEqual([]);
  });

  test("is replaced with the f that was meant, if it is replaced", async () => {
    const mended = slips
      .map((slip) => ({ ...slip, before: slip.cells, cells: repaired(slip.cells, slip.scanned) }))
      .filter(({ cell, before, cells }) => cells[cell] !== before[cell]);
    const values = await valuesOf(mended);
    expect(mended.length / slips.length).toBeGreaterThan(0.8);
    mended.forEach(({ before, isFanning, reynolds, relativeRoughness, scanned }, index) => {
      // Blasius has no k/D of its own, and an unlabelled sheet gives it none.
      const isSmooth = /taken to be smooth/.test(scanned.formulas[0].reason);
      const darcy = colebrook(reynolds, isSmooth ? 0 : relativeRoughness);
      expect(values[index], JSON.stringify(before)).toBeNear(isFanning ? darcy / 4 : darcy, 1e-9);
    });
  });
});
