import { describe, expect, test } from "vitest";
import { auditReport } from "../../../src/audit/report/report.js";
import { columnLetters } from "../../../src/cells/address.js";
import { labelOf } from "../../../src/reports/report.js";
import { colebrook, outcomesOf, repaired, scanOf } from "../../support/audit.js";
import { calculated } from "../../support/ironcalc.js";

/** A sheet from its columns. In a formula, # is the row. A list has a value for each row. */
function tableOf(columns, rows = 2) {
  const cells = Object.entries(columns).flatMap(([heading, content], index) => {
    const column = Array.from({ length: rows }, (_, row) => {
      const own = Array.isArray(content) ? content[row] : content;
      return [row + 2, typeof own === "string" ? own.replaceAll("#", row + 2) : own];
    });
    return [[1, heading], ...column].map(([row, own]) => [columnLetters(index) + row, own]);
  });
  return Object.fromEntries(cells.filter(([, content]) => content !== undefined));
}

const PIPES = { "Flow (L/s)": [20, 5], "ID (mm)": [147.6, 67.8], "Length (m)": [400, 120] };
const HAZEN = "10.67*C#*(A#/1000/D#)^1.852/(B#/1000)^4.87";
const hazen = (loss, more, heading = "Head loss (m)") =>
  tableOf({ ...PIPES, C: [150, 140], [heading]: loss, ...more });

const DARCY = {
  ...PIPES,
  "k (mm)": 0.05,
  "V (m/s)": "=A#/1000/(PI()*(B#/1000)^2/4)",
  Re: "=E#*B#/1000/0.000001004",
  f: "=0.25/LOG10(D#/(3.7*B#)+5.74/F#^0.9)^2",
  "Head loss (m)": "=G#*C#/(B#/1000)*E#^2/(2*9.81)",
};
const darcy = (changes) => tableOf({ ...DARCY, ...changes });
const darcyLoss = (loss) => darcy({ "Head loss (m)": loss });
const US = { "Flow (gpm)": 100, "ID (in)": 3.23, "Length (ft)": 600, C: 150 };
const PER_100 = "=0.2083*(100/D#)^1.852*A#^1.852/B#^4.8655";

const verdictOn = async (cells) => labelOf(auditReport(await scanOf(cells)));

test.each([
  ["an allowance", hazen(`=${HAZEN}*1.12`)],
  ["an allowance in per cent", hazen(`=${HAZEN}*110%`)],
  ["an allowance that is added", hazen(`=${HAZEN}+0.1*${HAZEN}`)],
  ["an allowance for ageing, on f", darcy({ f: `=1.1*${DARCY.f.slice(1)}` })],
  ["Christiansen's factor, typed", hazen(`=0.36*${HAZEN}`)],
  ["Christiansen's factor, headed F", hazen(`=${HAZEN}*F#`, { F: 0.38 })],
  ["an equivalent length", hazen(`=${HAZEN.replace("C#", "(C#+F#)")}`, { "Fittings (m)": 12 })],
  ["fittings beside f", darcyLoss("=(G#*C#/(B#/1000)+2.5)*E#^2/(2*9.81)")],
  ["a loss within a pressure", hazen(`=F#-${HAZEN}`, { "Inlet (m)": 40 }, "End pressure (m)")],
  ["a bore from the wall", hazen(`=${HAZEN.replace("B#", "(B#-2*F#)")}`, { "Wall (mm)": 6 })],
  [
    "Fanning's equation",
    darcy({
      f: DARCY.f.replace("0.25", "0.0625"),
      "Head loss (m)": "=2*G#*C#/(B#/1000)*E#^2/9.81",
    }),
  ],
  [
    "the half of V²/2g before an f that is written out",
    darcy({ "Head loss (m)": `=1.1*0.5*(${DARCY.f.slice(1)})*E#^2/9.81/(B#/1000)*C#` }),
  ],
  ["a loss that is rounded", hazen(`=ROUND(${HAZEN},1)`)],
  ["colder water", darcy({ Re: "=998*E#*B#/1000/0.001307" })],
  ["a call of ours for f", darcy({ f: "=PL.COLEBROOK(F#,D#/B#)" })],
  ["a heading with no unit", hazen(`=${HAZEN}`, {}, "hf")],
  [
    "constants in cells",
    { ...hazen("=$K$1*C#*(A#/1000/D#)^$K$2/(B#/1000)^4.87"), K1: 10.67, K2: 1.852 },
  ],
  [
    "a bore in the first row alone",
    hazen(`=${HAZEN.replace("B#", "$B$2")}`, { "ID (mm)": [147.6] }),
  ],
  ["rows with no flow", darcy({ "Flow (L/s)": [20, 0] })],
  [
    "totals, shares and fittings beside it",
    darcy({
      "Minor loss (m)": "=2.5*E#^2/19.62",
      "Total loss (m)": "=H#+I#",
      "Cumulative loss (m)": "=SUM(H$2:H#)",
      "Loss (%)": "=H#/35*100",
      "Power (kW)": "=9.81*A#*H#/1000/0.7",
    }),
  ],
])("%s is no slip", async (_, cells) => {
  const { losses } = await scanOf(cells);
  expect([losses.map(({ outcome }) => outcome), await verdictOn(cells)]).toEqual([
    ["sound"],
    "PASS",
  ]);
});

test.each([
  [/per 100 forgotten/, tableOf({ ...US, "Loss (ft)": `${PER_100}*C#` })],
  [/the length left out/, tableOf({ ...US, "Loss (ft)": PER_100 })],
  [
    /in psi under a heading in ft/,
    tableOf({ ...US, "Loss (ft)": "=4.52*(A#/D#)^1.85/B#^4.87*C#" }),
  ],
  [/a US constant in SI units, 32.2/, darcyLoss("=G#*C#/(B#/1000)*E#^2/(2*32.2)")],
  [/L\/s for m3\/s/, hazen(`=${HAZEN.replace("A#/1000", "A#")}`)],
  [/multiplies by the bore/, hazen(`=${HAZEN.replace("/(B#", "*(B#")}`)],
  [/Darcy's f in Fanning's equation/, darcyLoss("=4*G#*C#/(B#/1000)*E#^2/(2*9.81)")],
  [
    /Darcy's f in Fanning's equation/,
    darcy({ f: [0.0178, 0.0218], "Head loss (m)": "=4*G#*C#/(B#/1000)*E#^2/(2*9.81)" }),
  ],
  [/64\/Re for f/, darcy({ f: "=64/F#" })],
  [/Fanning's f, which is a quarter/, darcy({ f: 0.005 })],
  [/g for 2g/, darcyLoss("=(G#*C#/(B#/1000)+2.5)*E#^2/9.81")],
  [/reads \$B\$2, which is another row's/, hazen(`=${HAZEN.replace("B#", "$B$2")}`)],
  [/velocity, in E3, is 2.2 and should be 1.385/, darcy({ "V (m/s)": [DARCY["V (m/s)"], 2.2] })],
  [
    /the outside diameter for the bore in F2/,
    hazen(`=${HAZEN}`, { "Bore (mm)": [137, 62] }),
    { B1: "OD (mm)" },
  ],
  [
    /Re is 1,000 times too large/,
    darcy({
      Re: "=E#*B#/0.000001004",
      f: "=(-2*LOG10(D#/(3.7*B#)+2.51/(F#*SQRT(MAX(G#,0.001)))))^-2",
    }),
  ],
])("%s is named, and its replacement is sound", async (slip, given, headings) => {
  const cells = { ...given, ...headings };
  const scanned = await scanOf(cells);
  expect(scanned.losses).toMatchObject([
    { outcome: "mistaken", reason: expect.stringMatching(slip) },
  ]);
  const { losses } = await scanOf(repaired(cells, scanned));
  expect(new Set(losses.map(({ outcome }) => outcome))).toEqual(new Set(["sound"]));
});

test("an f that is written out is not blamed for the constants of a loss in feet", async () => {
  const friction = "(0.25/LOG10(0.00006/B#/3.7+5.74/E#^0.9)^2)";
  const { losses, formulas } = await scanOf(
    tableOf({
      ...{ "Flow (cfs)": 0.2, "ID (in)": 3.23, "Length (ft)": 600 },
      "V (ft/s)": "=4*A#/(PI()*(B#/12)^2)",
      Re: "=D#*(B#/12)/0.0000108",
      "Loss (ft)": `=1.1*0.5*${friction}*D#^2/32.2/(B#/12)*C#`,
    }),
  );
  expect([losses, formulas]).toMatchObject([[{ outcome: "sound" }], [{ outcome: "sound" }]]);
});

test("a power law with a wrong power keeps its allowance", async () => {
  const { losses } = await scanOf(
    tableOf({
      ...{ "Flow (gpm)": 35.45, "ID (in)": 1.843, "Length (ft)": 1575 },
      "Loss (ft)": "=1.1*0.00133*A#^1.57/B#^4.75*C#",
    }),
  );
  expect(losses[0].reason).toMatch(
    /raised to 1.57.*factor of 1.1 is taken as a deliberate allowance/,
  );
});

test("a typed loss from which the flow is found is an input", async () => {
  const flow = "=1000*D#*(F#/10.67*(B#/1000)^4.87)^0.54";
  const { losses } = await scanOf(hazen([3.1, 3.4], { "Flow (L/s)": flow, S: "=E#/C#" }));
  expect(losses).toEqual([]);
});

test("a tiny gradient is not taken for a viscosity", async () => {
  const { losses } = await scanOf(
    tableOf({
      ...{ "Flow (L/s)": 2, "ID (mm)": 225, "Length (m)": 37 },
      "Gradient (m/m)": "=0.000779*(A#/1000)^1.75/(B#/1000)^4.75",
      "Head loss (m)": "=D#*C#",
    }),
  );
  const [gradient, loss] = losses.map(({ worstError }) => worstError);
  expect(loss).toBeNear(gradient, 1e-9);
});

test("an inexact gradient does not hide a wrong velocity in the fittings beside it", async () => {
  const { losses } = await scanOf(
    tableOf({
      ...PIPES,
      "Gradient (%)": "=100*8.1*10^5*A#^1.75/B#^4.75",
      "V (m/s)": "=4*A#/1000/(B#/1000)^2",
      "Head loss (m)": "=D#*C#/100+2.5*E#^2/19.62",
    }),
  );
  expect(losses).toMatchObject([
    { outcome: "inexact" },
    { outcome: "mistaken", reason: expect.stringContaining("a wrong velocity") },
  ]);
});

test.each([
  [
    /flow and bore could not be told/,
    { A2: 0.02, B2: 0.15, C2: 500, E2: "=10.67*C2*(A2/140)^1.852/B2^4.87" },
  ],
  [/No known unit is given for A2/, { ...hazen(`=${HAZEN}`), A1: "Flow (igpm)" }],
  [/would be right in kPa/, hazen(`=9.81*${HAZEN}`, {}, "hf")],
  [/the part that F2 plays/, hazen(`=${HAZEN.replace("A#", "A#/F#")}`, { Pipes: 3 })],
  [/only part of its row's flow/, hazen(`=${HAZEN.replace("A#", "A#/2")}`)],
  [/MIN or a rounding/, hazen(`=MIN(1,${HAZEN})`)],
  [/headed as a loss/, darcyLoss("=G#*C#/(B#/1000)+E#^2/(2*9.81)")],
  [/not an inside diameter/, { ...hazen(`=${HAZEN}`), B1: "OD (mm)" }],
  [/which no pipe has/, { ...hazen(`=${HAZEN}`), B1: "ID (m)" }],
  [/f cannot be checked with no roughness/, darcy({ "k (mm)": undefined, f: 0.03 })],
  [/headed as a loss/, hazen("=HazenLoss(A#,B#,C#,D#)")],
  [/a typed number/, hazen([3.1, 3.4])],
  [/a typed number/, hazen([`=${HAZEN}`, 3.4])],
  [/a typed number/, hazen([3.1, 3.4], { "Flow (L/s)": "=F#*0.4", Sprinklers: 12 })],
  [/a typed number/, hazen([3.1, 3.4], { "ID (mm)": "=F#-7.2", Size: 75 })],
  [/a typed number/, hazen([3.1, 3.4], { "ID (mm)": undefined, Pipe: "75 PN9" })],
  [/no loss at the present inputs/, hazen(`=${HAZEN}`, { "Flow (L/s)": undefined })],
])("it is not checked, and no pass: %s", async (doubt, cells) => {
  const { losses } = await scanOf(cells);
  expect(losses.at(-1)).toMatchObject({
    outcome: "not checked",
    worstError: null,
    reason: expect.stringMatching(doubt),
  });
  expect(await verdictOn(cells)).toBe("CHECK");
});

test.each([
  [tableOf({ Revenue: 100, Cost: 140, "Net loss": "=B#-A#", "Profit or loss ($)": "=A#*1.1-B#" })],
  [tableOf({ "Current (A)": 10, "Length (m)": 50, "Loss (W)": "=A#^2*B#*0.007" })],
  [tableOf({ "Head loss (m)": 5, "ID (mm)": 99, "Flow (L/s)": "=0.1*B#^2.63*A#^0.54" })],
  [hazen('=PIPE.HF_HW(A#,B#,C#,D#,"L/s")')],
])("what works out no head loss is passed over: %o", async (cells) => {
  expect((await scanOf(cells)).losses).toEqual([]);
});

test("a table that is copied under other units is judged by its own headings", async () => {
  const below = Object.entries(hazen(`=${HAZEN}`)).map(([address, content]) => {
    const moved = (text) => text.replace(/(?<=\b[A-E])\d\b/g, (row) => Number(row) + 5);
    return [moved(address), String(content).startsWith("=") ? moved(content) : content];
  });
  const cells = { ...hazen(`=${HAZEN}`), ...Object.fromEntries(below), A6: "Flow (m3/h)" };
  expect(outcomesOf((await scanOf(cells)).losses)).toEqual(["E2:E3 sound", "E7:E8 mistaken"]);
});

test("a lateral's flow and length may be written as counts of emitters", async () => {
  const lateral = { "Emitter flow (L/h)": 2, Emitters: 200, "Spacing (m)": 0.5, "ID (mm)": 13.6 };
  const cells = tableOf({ ...lateral, "Loss (m)": "=0.473*(A#*B#)^1.75/D#^4.75*B#*C#" });
  const speed = 400 / 3.6e6 / ((Math.PI * 0.0136 ** 2) / 4);
  const right =
    (colebrook((speed * 0.0136) / 1.0034e-6, 0) * (100 / 0.0136) * speed ** 2) / 19.6133;
  expect((await scanOf(cells)).losses[0].points[0].right).toBeNear(right, 1e-9);
});

test("a wrong velocity that the loss does not read is a doubt", async () => {
  const cells = hazen(`=${HAZEN}`, { "Velocity (m/s)": "=A#/1000/(PI()*(B#/1000)^2)" });
  expect(auditReport(await scanOf(cells))).toMatchObject({
    result: "check",
    doubts: [expect.stringContaining("velocity, in F2, is 0.2922 and should be 1.169")],
  });
});

test("with friction factors alone, a pass says so", async () => {
  expect(await verdictOn(darcy({ "Head loss (m)": undefined }))).toBe(
    "PASS on friction factors alone",
  );
});

describe("a replacement", () => {
  const changesIn = async (cells) => {
    const after = repaired(cells, await scanOf(cells));
    return Object.fromEntries(
      Object.entries(after).filter(([at, content]) => content !== cells[at] && /2$/.test(at)),
    );
  };

  test("mends only the cell that is wrong, within its guard", async () => {
    const cells = darcy({ "V (m/s)": '=IF(A#="","",A#/1000/(PI()*(B#/1000)^2))' });
    expect(await changesIn(cells)).toEqual({ E2: '=IF(A2="","",A2/1000/(PI()*(B2/1000)^2/4))' });
  });

  test("mends a gradient, and leaves the loss that is made of it", async () => {
    const gradient = `=${HAZEN.replace("10.67*C#", "472.7")}`;
    const cells = hazen(gradient, { "Loss (m)": "=E#*C#/100" }, "J (m/100 m)");
    expect(Object.keys(await changesIn(cells))).toEqual(["E2"]);
  });

  test("keeps the sign of the flow, the allowance and the fittings", async () => {
    const signed = (constant) =>
      hazen(
        `=-(1.15*SIGN(A#)*${constant}*C#*(ABS(A#)/1000/D#)^1.852/(B#/1000)^4.87+2)*9.80665`,
        {},
        "ΔP (kPa)",
      );
    const [wrong, right] = [4.727, 10.67].map(signed);
    const changed = { A2: -31, B2: 180, A3: 2 };
    const [own, meant] = [repaired(wrong, await scanOf(wrong)), right].map((cells) =>
      calculated({ ...cells, ...changed }),
    );
    for (const cell of ["E2", "E3"]) expect(own[cell] / meant[cell]).toBeNear(1, 1e-9);
  });
});
