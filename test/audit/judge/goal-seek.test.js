import { expect, test } from "vitest";
import { colebrook, outcomesOf, repaired, scanOf } from "../../support/audit.js";
import { calculated } from "../../support/ironcalc.js";

const PIPE = { A2: 80_000, B2: 0.0005, C2: 0.03 };
const SIDE = "-2*LOG10(B2/3.7+2.51/(A2*SQRT(C2)))";
const REGIMES = `=IF(A2<2300,64/A2,1/(${SIDE})^2)`;

const SHEETS = [
  ["at 1", { D2: `=SQRT(C2)*${SIDE}` }],
  ["at 1, as a ratio of two cells", { D2: "=1/SQRT(C2)", E2: `=${SIDE}`, F2: "=D2/E2" }],
  ["at the other side", { D2: `=${SIDE}`, E2: "=C2^-0.5" }],
  [
    "at the other side, behind an IF",
    { D2: '=IF(A2>4000,1/SQRT(C2),"")', E2: `=IF(A2>4000,${SIDE},"")` },
    "",
  ],
  ["at 0, in either regime", { D2: REGIMES, E2: "=(C2-D2)^2*1000" }, 64 / 1000],
  ["at 1, in either regime", { D2: REGIMES, E2: "=C2/D2" }, 64 / 1000],
  ["in turbulent flow alone", { D2: `=IF(A2>4000,1/SQRT(C2)-(${SIDE}),0)` }, { error: "#N/A" }],
];

test.each(SHEETS)("a stale f that was aimed %s is replaced", async (_, sheet, laminar) => {
  const cells = { ...PIPE, ...sheet };
  const scanned = await scanOf(cells);
  expect([outcomesOf(scanned.findings), scanned.unchecked]).toEqual([["C2 stale"], []]);
  const frictionAt = (A2) => calculated({ ...repaired(cells, scanned), A2 }).C2;
  expect(frictionAt(3e5)).toBeNear(colebrook(3e5, 0.0005), 1e-12);
  if (laminar !== undefined) expect(frictionAt(1000)).toEqual(laminar);
});

test.each(SHEETS)("a fresh f that was aimed %s is left", async (_, sheet) => {
  const { findings, unchecked } = await scanOf({ ...PIPE, ...sheet, C2: 0.02096 });
  expect([findings, unchecked]).toEqual([[], []]);
});
