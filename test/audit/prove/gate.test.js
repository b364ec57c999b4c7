import { describe, expect, test } from "vitest";
import { planWrites } from "../../../src/audit/prove/gate.js";
import { scan } from "../../../src/audit/scan.js";
import { parseCellAddress } from "../../../src/cells/address.js";
import { snapshotOf } from "../../support/books.js";

const LOOP = "=1/(-2*LOG10(B1/3.7+2.51/(A1*SQRT(MAX(C1,0.001)))))^2";

function planFor(cells, native, kept = []) {
  const change = {
    sheet: "S",
    ...parseCellAddress("C1"),
    before: cells.C1,
    after: { native },
    relied: [],
    kept,
  };
  return planWrites(snapshotOf({ S: cells }), [change], "native");
}

describe("the gate", () => {
  test.each([
    ["would be circular", { A1: "=C1*2", C1: 0.02 }, "=A1"],
    ["would be circular", { C1: 0.02 }, "=SUM(C:C)"],
    ["cannot be traced", { A1: '=INDIRECT("C1")', C1: 0.02 }, "=A1"],
    ["more than a cell can hold", { C1: 0.02 }, `=${"1+".repeat(4096)}1`],
    ["more than a cell can hold", { C1: 0.02 }, `=${"ABS(".repeat(65)}1${")".repeat(65)}`],
    ["more than a cell can hold", { C1: 0.02 }, "=1+("],
    ["would lose [1]T!B2", { C1: "=IF(A1,[1]T!B2,C1)" }, "=IF(A1,B2,1)", ["[1]T!B2"]],
  ])("refuses a replacement: %s (%#)", async (reason, ...change) => {
    const { writes, refused } = await planFor(...change);
    expect([writes, refused]).toMatchObject([[], [{ reason: expect.stringContaining(reason) }]]);
  });

  test("lets the functions be renamed in a formula that it cannot model, and no more", async () => {
    const cells = { C1: "=MAP(A1:A3,LAMBDA(t,PIPE.VISCOSITY(t)))" };
    expect((await planFor(cells, "=MAP(A1:A3,LAMBDA(t,PL.VISCOSITY(t)))")).writes).toHaveLength(1);
    expect((await planFor(cells, "=MAP(A1:A3,LAMBDA(t,PL.VISCOSITY(t))")).writes).toEqual([]);
  });

  test("frees a workbook of loops only when the last one goes", async () => {
    expect(await planFor({ C1: LOOP }, "=1")).toMatchObject({ writes: [{}], isFreeOfLoops: true });
    expect(await planFor({ C1: LOOP, D1: "=D1" }, "=1")).toMatchObject({
      writes: [{}],
      isFreeOfLoops: false,
    });
  });
});

describe("a saved value that our own calculation disagrees with", () => {
  async function findingWith(saved, more) {
    const cells = { A1: "=VLOOKUP(2,E1:F1,2)", B1: 1e-4, C1: LOOP, E1: 2, F1: 1e5 };
    const snapshot = snapshotOf({ S: cells }, more);
    snapshot.sheets[0].cells[0].value = saved;
    return (await scan(snapshot)).findings[0];
  }

  test("leaves the loop that rests on it, and is named with its function", async () => {
    expect(await findingWith(7e4)).toMatchObject({
      outcome: "left",
      reason: expect.stringContaining("S!A1 is saved as 70000, but its VLOOKUP gives 100000 here."),
    });
    expect(await findingWith(1e5)).toMatchObject({ outcome: "replaced" });
  });

  test("is only out of date, if calculation is manual", async () => {
    expect(await findingWith(7e4, { isManual: true })).toMatchObject({ outcome: "replaced" });
  });
});
