import { expect, test } from "vitest";
import { parseCellAddress } from "../../../src/cells/address.js";
import { colebrook, outcomesOf, repaired, scanOf, stacked } from "../../support/audit.js";
import { xlsxOf } from "../../support/books.js";
import { sampleOf } from "../../support/effort.js";
import { recalculated, usesLibreOffice } from "../../support/libreoffice.js";

// Flow in L/s, head, length, roughness in m, viscosity and the sum of K. E1 is the bore, G1 is f.
const PIPE = { A1: 62, B1: 1.5, C1: 200, D1: 7e-6, H1: 1.3e-6, I1: 4 };
const CHANGED = { A1: 3.1, B1: 9, C1: 45, D1: 2e-4, H1: 1e-6, I1: 11 };
const BORE = "(8*(G1*C1+I1*E1)*(A1/1000)^2/(PI()^2*9.81*B1))^0.2";
const REYNOLDS = "4*A1/1000/(PI()*E1*H1)";
const COLEBROOK = "IFERROR(1/(-2*LOG10(D1/E1/3.7+2.51/(F1*SQRT(G1))))^2,0.02)";
const LOOP = { ...PIPE, E1: `=${BORE}`, F1: `=${REYNOLDS}`, G1: `=${COLEBROOK}` };
const BY_VELOCITY = { J1: "=A1/1000/(PI()*E1^2/4)", F1: "=J1*E1/H1" };

const swameeJain = (re, e) => 0.25 / Math.log10(e / 3.7 + 5.74 / re ** 0.9) ** 2;
const withLaminar = (re, e) => (re < 2300 ? 64 / re : colebrook(re, e));

function boreOf({ A1, B1, C1, D1, H1, I1 }, law = colebrook) {
  const flow = A1 / 1000;
  let bore = 0.1;
  for (let step = 0; step < 200; step++) {
    const friction = law((4 * flow) / (Math.PI * bore * H1), D1 / bore);
    bore = ((8 * (friction * C1 + I1 * bore) * flow ** 2) / (Math.PI ** 2 * 9.81 * B1)) ** 0.2;
  }
  return bore;
}

const ALL_LOOPS = [
  ["as a fifth root", {}],
  ["as a fourth root", { E1: "=(8*(G1*C1/E1+I1)*(A1/1000)^2/(PI()^2*9.81*B1))^0.25" }],
  ["damped", { E1: `=0.5*E1+0.5*${BORE}` }],
  [
    "from the velocity",
    { J1: "=SQRT(2*9.81*B1/(G1*C1/E1+I1))", E1: "=SQRT(4*A1/1000/PI()/J1)", F1: "=J1*E1/H1" },
  ],
  [
    "from the head that the fittings leave",
    {
      ...BY_VELOCITY,
      K1: "=B1-I1*J1^2/19.62",
      E1: "=IFERROR((8*G1*C1*(A1/1000)^2/(PI()^2*9.81*K1))^0.2,1)",
    },
  ],
  [
    "scaled by the loss",
    { ...BY_VELOCITY, K1: "=(G1*C1/E1+I1)*J1^2/19.62", E1: "=IF(E1=0,0.1,E1*(K1/B1)^0.2)" },
  ],
  ["on 1/√f", { J1: "=-2*LOG10(D1/E1/3.7+2.51*J1/F1)", G1: "=1/J1^2" }],
  ["with guards", { G1: "=1/(-2*LOG10(D1/MAX(E1,0.001)/3.7+2.51/(F1*SQRT(MAX(G1,0.001)))))^2" }],
  ["with a laminar arm", { G1: `=IF(F1<2300,64/F1,${COLEBROOK})` }],
  ["with a test for a blank", { E1: `=IF(A1="","",${BORE})`, G1: `=IF(A1="","",${COLEBROOK})` }],
  ["in a smooth pipe", { D1: 0 }],
  [
    "with an ageing factor",
    { E1: `=${BORE.replace("G1", "1.1*G1")}` },
    (...at) => 1.1 * colebrook(...at),
  ],
  ["on Swamee-Jain", { G1: "=0.25/LOG10(D1/E1/3.7+5.74/F1^0.9)^2" }, swameeJain],
];
const LOOPS = ALL_LOOPS.slice(0, sampleOf(ALL_LOOPS.length));

const boresIn = (sheet) => sheet.map((row) => row[parseCellAddress("E1").column]);
const repairedBook = async (cells, changed) =>
  xlsxOf({ S: { ...repaired(cells, await scanOf(cells)), ...changed } }, { calcPr: "" });

test.each(LOOPS)("a loop for diameter with minor losses, %s, is replaced", async (_, loop) => {
  const cells = { ...LOOP, ...loop };
  const scanned = await scanOf(cells);
  const [{ outcome, reason, changes }] = scanned.findings;
  expect(outcome, reason).toBe("replaced");
  expect(changes.map(({ after }) => after.native).join()).not.toContain("PIPE.");

  const again = await scanOf(repaired(cells, scanned));
  expect([again.findings, outcomesOf(again.formulas)]).toEqual([[], ["G1 sound"]]);
});

test.runIf(usesLibreOffice)("each then recalculates in LibreOffice, at other inputs", async () => {
  const books = [];
  for (const [, loop] of LOOPS) books.push(await repairedBook({ ...LOOP, ...loop }, CHANGED));
  const sheets = await recalculated(books);
  LOOPS.forEach(([name, , law], index) =>
    expect(boresIn(sheets[index])[0], name).toBeNear(boreOf(CHANGED, law), 1e-10),
  );
});

test.runIf(usesLibreOffice)("one formula serves from a dripline to a tunnel", async () => {
  const ranges = {
    A1: [0.001, 0.3, 40, 2e4],
    B1: [0.05, 80],
    C1: [1, 2e4],
    D1: [0, 1e-4],
    I1: [0, 2, 300],
  };
  const pipes = Object.entries(ranges).reduce(
    (partial, [cell, values]) =>
      partial.flatMap((pipe) => values.map((value) => ({ ...pipe, [cell]: value }))),
    [PIPE],
  );
  const cells = { ...LOOP, G1: `=IF(F1<2300,64/F1,${COLEBROOK})` };
  const formulas = repaired(cells, await scanOf(cells));
  const rows = stacked(
    pipes.map((pipe) => ({ ...formulas, ...pipe })),
    1,
  );
  const [sheet] = await recalculated([xlsxOf({ S: rows }, { calcPr: "" })]);
  pipes.forEach((pipe, row) =>
    expect(boresIn(sheet)[row], JSON.stringify(pipe)).toBeNear(boreOf(pipe, withLaminar), 1e-10),
  );
});

test.each([
  ["MAX(G1,0.008)", LOOP.G1],
  ["MIN(G1,0.09)", LOOP.G1],
  ["MAX(G1,0.008)", "=0.25/LOG10(D1/E1/3.7+5.74/F1^0.9)^2"],
])("a limit of %s is not dropped, though this pipe is far from it", async (limit, G1) => {
  const { findings } = await scanOf({ ...LOOP, G1, E1: `=${BORE.replace("G1", limit)}` });
  expect(outcomesOf(findings)).toEqual(["E1,F1,G1 left"]);
});

test("a slip in its friction formula is named, and not copied", async () => {
  const { findings } = await scanOf({ ...LOOP, G1: `=${COLEBROOK.replace("LOG10", "LN")}` });
  expect(outcomesOf(findings)).toEqual(["E1,F1,G1 left"]);
  expect(findings[0].reason).toContain("LN where LOG10 is meant");
});

test("one that is left gets the D_DW formula that does its job", async () => {
  const stepped = "=E1+0.1*E1*LN(8*(G1*C1/E1+I1)*(A1/1000)^2/(PI()^2*9.81*B1*E1^4))";
  const [{ reason }] = (await scanOf({ ...LOOP, E1: stepped })).findings;
  expect(reason).toContain('=PIPE.D_DW(A1/1000, B1, C1, D1, "SI", H1, I1)');
});

test("but no formula that fits only by chance, as with fittings counted in diameters", async () => {
  const E1 = "=(8*G1*(C1+30*I1*E1)*(A1/1000)^2/(PI()^2*9.81*B1))^0.2";
  const [{ reason }] = (await scanOf({ ...LOOP, E1 })).findings;
  expect(reason).toContain("PIPE.D_DW gives the diameter");
});
