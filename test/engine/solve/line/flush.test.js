import { expect, test } from "vitest";
import { headLoss } from "../../../../lib/index.js";
import { block, lateral } from "../../../support/jobs.js";
import { bisect, KINDS, LATERALS, marched, schemeJson } from "../../../support/whole-schemes.js";

const [PLAIN] = KINDS;
const FLUSH = { flushVelocity: "0.6m/s", flushPressure: "2m" };
const LEAVING = (0.6 * Math.PI * 0.016 ** 2) / 4;
const lossIn = (flow, length, diameter) => headLoss(flow, { length, diameter, roughness: 7e-6 });

const oneLateral = (kind, length, slope = 0, most = 100) => [
  [...LATERALS[0], "Length (m)", "Slope (%)", "Max pressure (m)"],
  [...LATERALS[1 + KINDS.indexOf(kind)], length, 100 * slope, most],
];
const failed = ({ faults }) => faults.map(({ check, condition }) => `${check}, ${condition}`);

test.each(
  KINDS.slice(0, 2).flatMap((kind) => [0, 0.02, -0.01].map((slope) => [kind.Name, slope, kind])),
)(
  "a %s lateral on a slope of %d lets V × A out of its end, while its emitters run",
  (_, slope, kind) => {
    const [{ flushing }] = lateral(oneLateral(kind, 60, slope), {
      inletPressure: "20m",
      ...FLUSH,
    }).laterals;
    const { pressure, flow } = marched(kind, 60, slope, 2, LEAVING);
    expect(flushing.inletPressure).toBeWithin(pressure, 1e-6);
    expect(flushing.inletFlow).toBeNear(flow, 1e-7);
  },
);

test("a lateral that runs well fails if its supply cannot flush it, or its tube cannot bear that", () => {
  const { pressure } = marched(PLAIN, 60, 0, 12, LEAVING);
  const at = (supply, most) =>
    lateral(oneLateral(PLAIN, 60, 0, most), {
      ...FLUSH,
      flushPressure: "12m",
      inletPressure: `${supply}m`,
    });
  expect(failed(at(pressure + 0.01, 100))).toEqual([]);
  expect(failed(at(pressure - 0.01, 100))).toEqual(["supply, flushing"]);
  expect(failed(at(12, pressure - 1))).toContain("maximum-pressure, flushing");
});

const ROWS = `Zone,Length (m),Diameter (mm),Lateral,Run length (m)
Z,20,25,Plain,50
Z,20,25,Plain,50`;

/** The far lateral is open, and the near one open or shut. */
function twoRows(isNearOpen) {
  const far = marched(PLAIN, 50, 0, 2, LEAVING);
  const atNear = far.pressure + lossIn(far.flow, 20, 0.025);
  const near = isNearOpen
    ? (leaving) => marched(PLAIN, 50, 0, 2, leaving / 1e4)
    : (end) => marched(PLAIN, 50, 0, end);
  const flow = far.flow + near(bisect((x) => near(x).pressure - atNear, 0, 20)).flow;
  return { inletFlow: flow, inletPressure: atNear + lossIn(flow, 20, 0.025) };
}

const near = ({ inletFlow, inletPressure }) => ({
  inletFlow: expect.closeTo(inletFlow, 9),
  inletPressure: expect.closeTo(inletPressure, 5),
});

test.each([
  ["all its laterals", {}, true],
  ["one lateral", { flushedAtOnce: 1 }, false],
])("a block with %s open needs what its hardest lateral does", (_, settings, isNearOpen) => {
  const [zone] = block(ROWS, LATERALS, { inletPressure: "15m", ...FLUSH, ...settings }).zones;
  expect(zone.flushing).toEqual(near(twoRows(isNearOpen)));
});

const schemeWith = (source, regulator = "") => ({
  pipes: `Pipe ID,From,To,Length (m),Diameter (mm),Type,Fixed loss (m)\nSource,Tank,Shed,,,${source}\nM,Shed,A,400,25,`,
  nodes: `Node,Elevation (m),Head (m),Zone,Regulator (m)\nTank,0,${source === "Pump" ? 0 : 16},,\nShed,0,-,,\nA,0,-,Z,${regulator}`,
  zones: ROWS,
  laterals: LATERALS,
});
const RUNNING = { minimumPressure: "5m", maxFlowVariation: "30%" };
const IN_SCHEME = { ...RUNNING, ...FLUSH };

test("flushing sets a scheme's pump where it needs more than running does", () => {
  const { result, duty, zones, shifts, notes } = schemeJson(schemeWith("Pump"), IN_SCHEME);
  const { inletFlow, inletPressure } = twoRows(true);
  expect([result, duty.shift]).toEqual(["pass", "flushing Z"]);
  expect(zones[0].flushing).toEqual(near({ inletFlow, inletPressure }));
  expect(duty.head).toBeWithin(inletPressure + lossIn(inletFlow, 400, 0.025), 1e-5);
  expect(shifts[0].pumpHead).toBeLessThan(duty.head / 1.5);
  expect(notes.join(" ")).toContain('Zone "Z" is the hardest to flush. Flushing all the laterals');
});

test("a scheme that runs well fails if its main or its regulator cannot give what flushing needs", () => {
  expect(schemeJson(schemeWith("Filter,1"), RUNNING).result).toBe("pass");
  const fromTank = schemeJson(schemeWith("Filter,1"), IN_SCHEME);
  expect([fromTank.result, fromTank.zones[0].result]).toEqual(["fail", "fail"]);
  expect(fromTank.faults.map(({ condition }) => condition)).toContain("flushing");

  const regulated = schemeJson(schemeWith("Pump", 6), { ...IN_SCHEME, flushPressure: "5m" });
  expect(failed(regulated)).toEqual(["supply, flushing"]);
  expect(regulated.notes.join(" ")).toMatch(/Its Regulator must pass [\d.]+ m while it is flushed/);
});

test("a zone that hangs straight on a hydrant is flushed by that, less its valve's loss", () => {
  const faultsAt = (supply) =>
    failed(
      schemeJson(
        {
          pipes: "Pipe ID,From,To,Length (m),Diameter (mm)\nM,Hydrant,A,5,100",
          nodes: `Node,Elevation (m),Supply pressure (m),Zone,Valve loss (m)\nHydrant,0,${supply},Z,1\nA,0,-,,`,
          zones: ROWS,
          laterals: LATERALS,
        },
        { ...IN_SCHEME, minimumPressure: "2m" },
      ),
    );
  const needed = twoRows(true).inletPressure + 1;
  expect(faultsAt(needed + 0.01)).toEqual([]);
  expect(faultsAt(needed - 0.01)).toEqual(["minimum-pressure, flushing"]);
});
