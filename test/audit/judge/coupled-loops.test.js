import { expect, test } from "vitest";
import { parseCellAddress } from "../../../src/cells/address.js";
import { colebrook, outcomesOf, repaired, scanOf } from "../../support/audit.js";
import { xlsxOf } from "../../support/books.js";
import { recalculated, usesLibreOffice } from "../../support/libreoffice.js";

// A1 is the head, B1 the length, C1 the bore in mm and D1 the roughness in mm. E1 is the velocity.
const LINE = { A1: 6, B1: 300, C1: 150, D1: 0.05, F1: "=E1*C1/1000/0.000001" };
const CHANGED = { A1: 17, B1: 120, C1: 45, D1: 0.4 };
const VELOCITY = "SQRT(2*9.81*A1*C1/1000/(G1*B1))";
const COLEBROOK = "IFERROR(1/(-2*LOG10(D1/C1/3.7+2.51/(F1*SQRT(G1))))^2,0.02)";
const swameeJain = (re, e) => 0.25 / Math.log10(e / 3.7 + 5.74 / re ** 0.9) ** 2;

function velocityOf({ A1, B1, C1, D1 }, law, minor = 0) {
  let velocity = 1;
  for (let step = 0; step < 200; step++)
    velocity = Math.sqrt(
      (19.62 * A1) / ((law(velocity * C1 * 1000, D1 / C1) * B1 * 1000) / C1 + minor),
    );
  return velocity;
}

const LOOPS = [
  ["plain", { E1: `=${VELOCITY}`, G1: `=${COLEBROOK}` }, colebrook],
  ["damped", { E1: `=0.5*E1+0.5*${VELOCITY}`, G1: `=${COLEBROOK}` }, colebrook],
  [
    "with a laminar arm",
    { E1: `=${VELOCITY}`, G1: `=IF(F1=0,0.02,IF(F1<2300,64/F1,${COLEBROOK}))` },
    colebrook,
  ],
  [
    "on Swamee-Jain",
    { E1: `=${VELOCITY}`, G1: "=IFERROR(0.25/LOG10(D1/C1/3.7+5.74/F1^0.9)^2,0.02)" },
    swameeJain,
  ],
  ["with a test for no flow", { E1: `=${VELOCITY}`, G1: `=IF(E1>0,${COLEBROOK},0.02)` }, colebrook],
  [
    "with fittings",
    { E1: "=SQRT(19.62*A1/(G1*B1*1000/C1+H1))", G1: `=${COLEBROOK}`, H1: 8 },
    colebrook,
  ],
];

test.each(LOOPS)("a loop for flow, %s, is replaced", async (_, loop) => {
  const cells = { ...LINE, ...loop };
  const scanned = await scanOf(cells);
  expect(outcomesOf(scanned.findings), scanned.findings[0].reason).toEqual(["E1,F1,G1 replaced"]);
  expect((await scanOf(repaired(cells, scanned))).findings).toEqual([]);
});

test.runIf(usesLibreOffice)("each then recalculates in LibreOffice, at other inputs", async () => {
  const books = [];
  for (const [, loop] of LOOPS) {
    const cells = { ...LINE, ...loop };
    books.push(
      xlsxOf({ S: { ...repaired(cells, await scanOf(cells)), ...CHANGED } }, { calcPr: "" }),
    );
  }
  const sheets = await recalculated(books);
  LOOPS.forEach(([name, { H1 }, law], index) =>
    expect(sheets[index][0][parseCellAddress("E1").column], name).toBeNear(
      velocityOf(CHANGED, law, H1),
      1e-8,
    ),
  );
});
