import { describe, expect, test } from "vitest";
import { verdictOnScan } from "../../../src/audit/report/verdict.js";
import { colebrook, outcomesOf, repaired, scanOf } from "../../support/audit.js";

const PIPE = { A1: "Re", B1: "k (mm)", C1: "D (mm)", A2: 2e5, B2: 0.05, C2: 150 };
const EXACT = colebrook(2e5, 0.05 / 150);
const SWAMEE_JAIN = "0.25/LOG10(B2/(3.7*C2)+5.74/A2^0.9)^2";
const STEP = (f) => `1/(-2*LOG10(B2/C2/3.7+2.51/(A2*SQRT(${f}))))^2`;

const scored = async (cells) => (await scanOf({ ...PIPE, ...cells })).formulas;

test("the error is measured at each row's own inputs, and the worst is named", async () => {
  const rows = [2e4, 9e6, 3e5].flatMap((re, index) => {
    const cells = { A2: re, B2: 0.05, C2: 150, D2: "=0.3164/A2^0.25" };
    const moved = (text) => text.replace(/([A-D])2\b/, `$1${index + 2}`);
    return Object.entries(cells).map(([cell, content]) => [
      moved(cell),
      cell === "D2" ? moved(content) : content,
    ]);
  });
  const scanned = await scanOf({ ...PIPE, ...Object.fromEntries(rows) });
  const [{ method, worstError }] = scanned.formulas;
  expect([outcomesOf(scanned.formulas), method]).toEqual([["D2:D4 inexact"], "blasius"]);
  expect(worstError).toBeNear(1 - 0.3164 / 9e6 ** 0.25 / colebrook(9e6, 0.05 / 150), 1e-9);
  expect(verdictOnScan(scanned)).toMatchObject({
    result: "fail",
    verdict: [
      expect.stringMatching(
        /^\d of 3 friction factors are over 1% out; the worst is 62.\d% low, at S!D3.$/,
      ),
      "No head loss was found, so only friction factors were checked.",
    ],
  });
});

test.each([
  ["=0.25/LN(B2/(3.7*C2)+5.74/A2^0.9)^2", /LN where LOG10 is meant/],
  ["=0.25/LOG10(B2/3.7*C2+5.74/A2^0.9)^2", /B2\/3.7\*C2 should be B2\/\(3.7\*C2\)/],
  ["=0.25/LOG10(B2/(3.7*C2/1000)+5.74/A2^0.9)^2", /millimetres over metres/],
  ["=0.25/LOG10(B2/(3.7*C2)+(5.74/A2)^0.9)^2", /\(5.74\/A2\)\^0.9 should be 5.74\/A2\^0.9/],
  ["=0.25/LOG10(B2/(3.7*C2)+5.74/A2*0.9)^2", /\* where \^ is meant/],
  ["=0.25/LOG10(B2/3.7+5.74/A2^0.9)^2", /k where k\/D is meant/],
  ["=0.0055*(1+(20000*B2/C2+10^6/A2)^1/3)", /misplaced bracket or power/],
  [
    "=(-2*LOG(B2/(3.7*C2)+5.02*LOG(A2/(4.518*LOG(A2/7)))/(A2*((1+A2^0.52)/(29*(C2/B2)^0.7)))))^-2",
    /Barr \(5\) as printed/,
  ],
])("the slip in %s is named, and mended", async (D2, slip) => {
  const [{ outcome, reason, changes }] = await scored({ D2 });
  expect([outcome, reason]).toEqual(["mistaken", expect.stringMatching(slip)]);
  expect(changes[0].newValue).toBeNear(EXACT, 1e-11);
});

test("Fanning's f is sound as such, and mistaken in Darcy's head loss", async () => {
  const fanning = { D2: `=${SWAMEE_JAIN}/4`, E2: 100, F2: 1.3 };
  expect(outcomesOf(await scored(fanning))).toEqual(["D2 sound"]);
  const misused = await scored({ ...fanning, G2: "=D2*E2/(C2/1000)*F2^2/(2*9.81)" });
  expect(misused).toMatchObject([
    { outcome: "mistaken", reason: expect.stringMatching(/Fanning/) },
  ]);
});

test("a formula inside a head loss is scored, and the rest of the cell is kept", async () => {
  const cells = { E2: 100, F2: 1.3, G2: "=0.3164/A2^0.25*E2/(C2/1000)*F2^2/19.62" };
  const [{ outcome, changes }] = await scored(cells);
  expect(outcome).toBe("inexact");
  expect(changes[0].newValue).toBeNear((((EXACT * 100) / 0.15) * 1.3 ** 2) / 19.62, 1e-11);
});

test.each([
  ["0.0625/LOG10(B2/(3.7*C2)+5.74/A2^0.9)^2*F2/C2*E2^2/19.62", "mistaken"],
  ["0.0625/LOG10(B2/(3.7*C2)+5.74/A2^0.9)^2*F2/C2*4*E2^2/19.62", "sound"],
  ["2*0.0625/LOG10(B2/(3.7*C2)+5.74/A2^0.9)^2*F2*E2^2/(9.81*C2)", "sound"],
  [`8*${SWAMEE_JAIN}*F2*E2^2/(PI()^2*9.81*C2^5)`, "sound"],
  [`0.0826*${SWAMEE_JAIN}*F2*E2^2/C2^5`, "sound"],
  [`${SWAMEE_JAIN}/2/9.81*F2/C2*E2^2`, "sound"],
  [`${SWAMEE_JAIN}*4*F2/C2*E2^2/19.62`, "mistaken"],
])("within one cell, the head loss %s is %s", async (loss, outcome) => {
  const [{ changes, ...found }] = await scored({ D2: `=${loss}`, E2: 1.4, F2: 80 });
  expect(found.outcome).toBe(outcome);
  expect(changes).toHaveLength(outcome === "sound" ? 0 : 1);
  for (const { newValue } of changes)
    expect(newValue).toBeNear((EXACT * 80 * 1.4 ** 2) / 150 / 19.62, 1e-9);
});

test("a replacement keeps the constants that a head loss has beside f", async () => {
  const [{ outcome, changes }] = await scored({ D2: "=100*0.3164/A2^0.25/C2*E2^2/19.62", E2: 1.4 });
  expect(outcome).toBe("inexact");
  expect(changes[0].newValue).toBeNear((100 * EXACT * 1.4 ** 2) / 150 / 19.62, 1e-9);
});

test("a typed length in a head loss is no part of f", async () => {
  const [{ method, worstError }] = await scored({
    D2: `=${SWAMEE_JAIN}*100/C2*E2^2/19.62`,
    E2: 1.4,
  });
  expect(method).toBe("swamee-jain");
  expect(worstError).toBeNear(
    0.25 / Math.log10(0.05 / 555 + 5.74 / 2e5 ** 0.9) ** 2 / EXACT - 1,
    1e-9,
  );
});

test("a loop that takes k for k/D is left", async () => {
  const loop = `=${STEP("MAX(D2,0.001)").replace("B2/C2", "B2")}`;
  expect((await scanOf({ ...PIPE, B2: 0.003, D2: loop })).findings).toMatchObject([
    { outcome: "left", reason: expect.stringContaining("k where k/D is meant") },
  ]);
});

test("a slip in an arm that is not taken now is still found", async () => {
  const D2 = `=IF(A2>1E5,${SWAMEE_JAIN},${SWAMEE_JAIN.replace("LOG10", "LN")})`;
  expect(outcomesOf(await scored({ D2 }))).toEqual(["D2 mistaken"]);
});

test.each([
  [`=ROUND(${SWAMEE_JAIN},2)`, 0.02],
  [`=MAX(0.03,${SWAMEE_JAIN})`, 0.03],
  [`=IF(A2>2300,64/A2,${SWAMEE_JAIN})`, 64 / 2e5],
  ["=0.11*(B2/C2+68/A2)^0.25", 0.11 * (0.05 / 150 + 68 / 2e5) ** 0.25],
  ["=(0.79*LN(A2)-1.64)^-2", (0.79 * Math.log(2e5) - 1.64) ** -2],
])("%s is scored on the f that the cell gives", async (D2, friction) => {
  const [{ outcome, worstError }] = await scored({ D2 });
  expect(outcome).toBe("inexact");
  expect(worstError).toBeNear(Math.abs(friction / EXACT - 1), 1e-9);
});

test("the diameter in place of Re is a slip, with no replacement", async () => {
  const D2 = `=${SWAMEE_JAIN.replace("A2", "C2")}`;
  expect(await scored({ D2 })).toMatchObject([{ outcome: "mistaken", changes: [] }]);
});

test("a turbulent formula in laminar flow is held to 64/Re", async () => {
  const [{ outcome, changes }] = await scored({ A2: 800, D2: `=${SWAMEE_JAIN}` });
  expect([outcome, changes[0].newValue]).toEqual(["inexact", 0.08]);
});

test("only the last of a chain of steps is scored, even with a check beside it", async () => {
  const chain = { D2: `=${STEP(0.05)}`, E2: `=${STEP("D2")}`, F2: `=${STEP("E2")}` };
  const check = "=-2*LOG10(B2/C2/3.7+2.51/(A2*SQRT(F2)))";
  expect(outcomesOf(await scored({ ...chain, G2: check }))).toEqual(["F2 sound"]);
});

test("a guess at Re and k/D is replaced only where headings bear it out", async () => {
  const cells = { A2: 2e5, B2: 0.05, C2: 150, D2: "=0.25/LOG10(B2/(3.7*C2)+57.4/A2^0.9)^2" };
  expect((await scanOf(cells)).formulas).toMatchObject([{ outcome: "mistaken", changes: [] }]);
  expect((await scored(cells))[0].changes[0].newValue).toBeNear(EXACT, 1e-11);
});

describe("something else that passes for Re", () => {
  /** Re is 10,000, and the velocity is nearer to a usual f than the estimate is. */
  const SLOW = { A2: 0.025, B2: 0.0001, C2: 0.4, D2: 0.031 };
  const offered = async (cells) =>
    (await scanOf(cells)).formulas
      .filter(({ outcome }) => outcome === "mistaken")
      .map(({ changes }) => changes[0]?.after.addIn);

  test.each([
    [
      "Re over one of the method's constants",
      {
        A2: 0.9,
        B2: 0.03,
        C2: 270,
        E2: "=-2*LOG10(B2/3.7*C2+12/D2)",
        F2: "=-2*LOG10(B2/3.7*C2+2.51*E2/D2)",
        G2: "=-2*LOG10(B2/3.7*C2+2.51*F2/D2)",
        H2: "=(E2-(F2-E2)^2/(G2-2*F2+E2))^-2",
      },
    ],
    [
      "a helper of the method",
      {
        A2: 2.836,
        B2: 0.004026,
        C2: 95.66,
        E2: "=5.02*LOG(D2/(4.518*LOG(D2/7)))",
        F2: "=D2*(1+D2^0.52*(B2/C2)^0.7/29)",
        G2: "=IF(D2<2300,64/D2,1/(-2*LOG(B2/3.7*C2+E2/F2))^2)",
      },
    ],
  ])("%s is not taken for it, where k × D drowns Re", async (_, cells) => {
    expect(await offered({ ...cells, D2: "=A2*C2*10000" })).toEqual([
      expect.stringContaining("COLEBROOK(D2,B2/C2,"),
    ]);
  });

  test("a small velocity is not taken for the f that lacks its root", async () => {
    const step = (viscous) => ({ ...SLOW, E2: `=0.25/LOG(B2/C2/3.7+${viscous})^2` });
    expect(await offered(step("2.51/((A2*C2/0.000001)*D2)"))).toEqual([
      expect.stringMatching(/COLEBROOK\([^,D]*A2[^,D]*,/),
    ]);
    // Nothing in this spelling tells the two apart.
    expect(await offered(step("2.51*0.000001/(D2*A2*C2)"))).toEqual([undefined]);
  });
});

test.each([1.106, 0.52, 0.8981])("a velocity of %s is no other method's constant", async (A2) => {
  const step = (top) => `=-2*LOG(C2/B2/3.7+${top}/(A2*B2/0.000001))`;
  const steps = { D2: step(12), E2: step("2.51*D2"), F2: step("2.51*E2") };
  const cells = { A2, B2: 0.4, C2: 2e-6, ...steps, G2: "=(D2-(E2-D2)^2/(F2-2*E2+D2))^2" };
  expect((await scanOf(cells)).formulas).toMatchObject([
    { method: "serghides", outcome: "mistaken" },
  ]);
});

test("a replacement scans as sound", async () => {
  const cells = { ...PIPE, D2: "=0.3164/A2^0.25" };
  const { formulas } = await scanOf(repaired(cells, await scanOf(cells)));
  expect(formulas).toMatchObject([{ outcome: "sound", worstError: expect.closeTo(0, 12) }]);
});

describe("the verdict", () => {
  const verdictFor = async (cells, more) =>
    verdictOnScan(await scanOf({ ...PIPE, ...cells }, more));

  test.each([
    "=-LOG10(B2/1000)",
    "=20*LOG10(A2/C2)",
    "=(C2-B2)/LN(C2/B2)",
    "=2*PI()*3.7*C2/LN(A2/B2)",
    "=10.67*100*B2^1.852/(C2^1.852*0.15^4.87)",
    "=0.023*A2^0.8*C2^0.4",
    "=0.25*LOG(A2)^2",
    "=4.87/LN(67.8*C2-5.42)",
    "=1/0.013*B2^(2/3)*C2^0.5",
  ])("finds nothing in %s, and says what it read", async (D2) => {
    expect(await verdictFor({ D2 })).toMatchObject({
      result: "pass",
      verdict: [expect.stringMatching(/^Nothing was found in 1 sheet and 1 formula/)],
    });
  });

  test.each([
    [
      "a macro for friction",
      { D2: "=FrictionFactor(A2,B2/C2)" },
      {},
      /S!D2 is not checked.*FrictionFactor/,
    ],
    ["inputs typed in", { D2: "=0.25/LN(1E-4/3.7+5.74/1E5^0.9)^2" }, {}, /S!D2 is not checked/],
    [
      "two mistyped constants, and no cell headed Re",
      {
        A1: "Q (m3/s)",
        C1: "D (m)",
        A2: 0.021,
        B2: 0.03,
        C2: 0.15,
        D2: "=1/(-1.8*LOG((B2/1000/C2/3.7)^1.1+9.6/(4*A2/(PI()*C2*0.00000114))))^2",
      },
      {},
      /S!D2 is not checked/,
    ],
    ["an unknown law of Re", { D2: "=0.0032+0.5*A2^-(0.2+B2)" }, {}, /S!D2 is not checked/],
    [
      "one side of the equation alone",
      { D2: 0.02, F2: "=-2*LOG10(B2/C2/3.7+2.51/(A2*SQRT(D2)))" },
      {},
      /S!F2 is not checked.*the other side/,
    ],
    ["a sheet that was not read", {}, { unreadSheets: ["Old"] }, /could not be read: Old/],
    ["INDIRECT", { D2: '=INDIRECT("A2")' }, {}, /S!D2 cannot be traced/],
  ])("is no pass with %s", async (_, cells, more, doubt) => {
    expect(await verdictFor(cells, more)).toEqual({
      result: "check",
      verdict: ["The audit is not complete."],
      doubts: [expect.stringMatching(doubt)],
    });
  });
});
