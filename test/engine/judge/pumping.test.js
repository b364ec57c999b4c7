import { describe, expect, test } from "vitest";
import { headLoss } from "../../../lib/index.js";
import { main, sizeMain } from "../../support/jobs.js";

const lossIn = (flow, length, diameter) => headLoss(flow, { length, diameter, roughness: 7e-6 });
const watts = (flow, head, efficiency) => (998.207 * 9.80665 * flow * head) / efficiency;

const pipesWith = (
  curve,
  bores = [100, 80],
) => `Pipe ID,From,To,Length (m),Diameter (mm),Type,Curve,Fixed loss (m)
Pump,Dam,Shed,,,Pump,${curve},
Filter,Shed,Start,,,Filter,,4
M1,Start,Near,300,${bores[0]},,,
M2,Near,Far,500,${bores[1]},,,`;
const NODES = `Node,Elevation (m),Head (m),Demand (L/s),Shift,Fixed loss (m)
Dam,5,5,,,
Shed,5,-,,,
Start,5,-,,,
Near,8,-,12,1,2
Far,20,-,6,2,3`;
const AT_25 = { minimumPressure: "25m" };
const ENERGY = { ...AT_25, energyPrice: 0.3, pumpingHours: 1000 };

const FRICTION = [lossIn(0.012, 300, 0.1), lossIn(0.006, 300, 0.1) + lossIn(0.006, 500, 0.08)];
/** Lift, filter, friction, valve and pressure. */
const HEADS = [3 + 4 + FRICTION[0] + 2 + 25, 15 + 4 + FRICTION[1] + 3 + 25];
const roundedUp = (head) => Math.ceil(10 * head) / 10;
const FLOWS = [0.012, 0.006];
/** Each shift has half the hours. */
const yearly = (heads, efficiency) =>
  heads.reduce((sum, head, at) => sum + (watts(FLOWS[at], head, efficiency) / 1000) * 500 * 0.3, 0);

describe("a pump with no curve", () => {
  test("gives each shift the least head that meets its minimums, and says where that goes", () => {
    const { result, duty, shifts, notes } = main([pipesWith(""), NODES], AT_25);
    expect(result).toBe("pass");
    expect(shifts.map(({ pumpHead }) => pumpHead)).toEqual(
      HEADS.map((head) => expect.closeTo(head, 6)),
    );
    expect(duty).toMatchObject({ shift: "2", flow: expect.closeTo(0.006, 9) });
    expect(duty.power).toBeNear(watts(0.006, HEADS[1], 0.7), 1e-5);
    const parts = { lift: 15, main: FRICTION[1], equipment: 4, valve: 3, zone: 25 };
    for (const [part, head] of Object.entries(parts))
      expect(duty.breakdown[part]).toBeWithin(head, 1e-6);
    expect(notes).toContain(
      `Choose a pump for 6 L/s at ${roundedUp(HEADS[1])} m; shift 2 governs.`,
    );
    expect(notes).toContain(`It must also give 12 L/s at ${roundedUp(HEADS[0])} m in shift 1.`);
  });

  test("presses the main at rest with 4/3 of its greatest head", () => {
    const rated = pipesWith("")
      .replace("Fixed loss (m)", "Fixed loss (m),Rating (m)")
      .replace(/^M1.*/m, "$&,70");
    const { result, faults } = main([rated, NODES], AT_25);
    expect(result).toBe("fail");
    expect(faults).toMatchObject([
      { check: "rating", condition: "rest", value: expect.closeTo((4 / 3) * HEADS[1], 5) },
    ]);
  });

  test("is not needed under a high enough source", () => {
    const { notes, duty } = main([pipesWith(""), NODES.replace("Dam,5,5", "Dam,5,80")], AT_25);
    expect(duty.head).toBe(0);
    expect(notes).toContain('Pump "Pump" is not needed: every minimum is met without it.');
  });

  test("cannot make up for a reducing valve that is set too low", () => {
    const pipes = pipesWith("")
      .replace("Fixed loss (m)", "Fixed loss (m),Setting (m)")
      .replace("Filter,,4", "PRV,,,38");
    const { result, shifts } = main([pipes, NODES], AT_25);
    expect([result, ...shifts.map((shift) => shift.result)]).toEqual(["fail", "pass", "fail"]);
    expect(shifts[1].pumpHead).toBeLessThan(38.1);
  });

  test("costs its energy over the years, at today's value", () => {
    const settings = { ...ENERGY, years: 10, discountRate: "5%", pumpEfficiency: "80%" };
    const { energyCost } = main([pipesWith(""), NODES], settings);
    expect(energyCost).toBeNear((yearly(HEADS, 0.8) * (1 - 1.05 ** -10)) / 0.05, 1e-5);
  });

  test("gets wider pipes when its energy is paid for", () => {
    const sizes = "Name,Diameter (mm),Price (per m)\nS,105,10\nM,130,11\nL,160,14";
    const boresFor = (settings) =>
      sizeMain([pipesWith("", ["", ""]), NODES, sizes], settings)
        .pipes.slice(2)
        .map(({ pipe }) => pipe);
    expect(boresFor(AT_25)).toEqual(["S", "S"]);
    expect(boresFor({ ...ENERGY, pumpingHours: 2000 })).toEqual(["L", "M"]);
  });

  test.each([
    ["no minimum", pipesWith(""), {}, /needs a Curve or a Power. Or give a Minimum pressure/],
    [
      "a second like it",
      pipesWith("").replace("Filter,,4", "Pump,,"),
      AT_25,
      /only one pump can be chosen/,
    ],
  ])("is refused with %s", (_, pipes, settings, message) => {
    expect(() => main([pipes, NODES], settings)).toThrow(message);
  });

  test.each([
    [{ energyPrice: 0.3 }, /Give the Pumping hours too/],
    [{ energyPrice: 0.3, pumpingHours: 12 }, /read as a whole year's/],
  ])("doubts the energy of %j", (settings, message) => {
    const { result, doubts } = main([pipesWith(""), NODES], { ...AT_25, ...settings });
    expect([result, JSON.stringify(doubts)]).toEqual(["check", expect.stringMatching(message)]);
  });
});

test("a pump with a curve throws away what no shift needs, at a yearly cost", () => {
  const curves = "Curve,Flow (L/s),Head (m)\nK,0,70\nK,20,50";
  const { shifts, yearlyCostThrownAway, notes } = main([pipesWith("K"), NODES, curves], ENERGY);
  const wasted = [58 - HEADS[0], 64 - HEADS[1]];
  expect(shifts.map((shift) => shift.headThrownAway)).toEqual(
    wasted.map((head) => expect.closeTo(head, 6)),
  );
  expect(yearlyCostThrownAway).toBeNear(yearly(wasted, 0.7), 1e-5);
  expect(notes.join(" ")).toContain(
    `gives ${wasted[0].toFixed(1)} m more than is needed in shift 1`,
  );
});

test("the head that clears a high point is not thrown away", () => {
  const curves = "Curve,Flow (L/s),Head (m)\nK,0,70\nK,20,50";
  const { shifts } = main(
    [pipesWith("K"), NODES.replace("Far,20,-,6,2,3", "Far,50,-,,,"), curves],
    AT_25,
  );
  expect(shifts[0].headThrownAway).toBeWithin(58 - 4 - FRICTION[0] - 45, 1e-6);
});
