import { expect, test } from "vitest";
import { sampleOf } from "../../../support/effort.js";
import { tryScheme } from "../../../../src/engine/judge/run-scheme.js";
import { sizeScheme } from "../../../../src/engine/size/scheme/size-scheme.js";
import { sizeMain } from "../../../../src/engine/size/tree/size-main.js";
import { checkMain } from "../../../../src/engine/judge/check-main.js";
import { lateralOf } from "../../../../src/engine/model/lateral.js";
import { fixedLiftLaw } from "../../../../src/hydraulics/pump.js";
import { WATER } from "../../../../src/hydraulics/water.js";
import { kindOf } from "../../../support/blocks.js";
import { zoneOf } from "../../../support/models.js";
import { seeded, times } from "../../../support/random.js";
import { telescopes } from "../../../support/sizing.js";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const seeds = (count) => times(sampleOf(count), (at) => FIRST_SEED + at);

function randomOffers(random, bores) {
  const weak = random.pick([1e6, 1e6, 4.5e5, 6e5]);
  return bores.map((bore) => ({
    pipe: { name: `${bore}`, diameter: bore / 1000, rating: random.chance(0.4) ? weak : 1e6 },
    costPerMetre: (bore ** 1.5 / 100) * random.between(0.8, 1.2),
  }));
}

function randomZone(random, name, level, outlets) {
  const slope = random.between(-0.02, 0.01);
  const kind = kindOf({
    flow: 400,
    ratedPressure: 20,
    diameter: 0.03,
    spacing: 10,
    maxPressure: 45,
  });
  const sections = times(3, (at) => ({
    name: `${at}`,
    length: random.between(40, 120),
    minorK: 0,
    elevation: level + 60 * slope * (at + 1),
    outflow: outlets === "laterals" ? 0 : random.between(4e-4, 1e-3),
    laterals: outlets === "laterals" ? [lateralOf(kind, 60)] : undefined,
  }));
  const variation =
    outlets === "laterals" ? { flowVariation: 0.12 } : { variation: random.pick([0.2, 0.3]) };
  return zoneOf(sections, {
    name,
    inletElevation: level,
    minimumPressure: random.between(15, 25),
    outlets: outlets === "rated" ? { ratedPressure: 20, exponent: 0.5 } : undefined,
    limits: { velocity: 2, outletsNeverClose: true, ...variation },
  });
}

const pipe = (random, from, to) => ({
  kind: "unsized",
  id: `P${to}`,
  from,
  to,
  length: random.between(60, 500),
  minorK: 0,
});
const PUMP = {
  kind: "pump",
  id: "Pump",
  from: 0,
  to: 1,
  law: fixedLiftLaw(0),
  efficiencies: [{ flow: 0, efficiency: 0.7 }],
};
const randomEnergy = (random) => ({
  price: random.between(0.05, 0.3) / 3.6e6,
  time: 3600 * random.between(200, 2000),
  years: 15,
  discountRate: 0,
});

/** A source, perhaps a pump, a pipe to a tee, and from there a pipe to each of two zones. */
function randomScheme(random, outlets) {
  const supply = random.pick(["tank", "pump", "pump and energy"]);
  const shifts = random.pick([["All"], ["1", "2"]]);
  const levels = times(2, () => random.between(0, 8));
  const feeding = levels.map((elevation, zone) => ({
    id: `V${zone}`,
    elevation,
    demand: 0,
    feed: { zone, regulator: random.pick([undefined, undefined, "auto", 30]) },
    shifts: shifts.length > 1 ? new Set([shifts[zone]]) : undefined,
  }));
  const open = { kind: "equipment", type: "valve", id: "Valve", from: 0, to: 1, minorK: 0 };
  const main = {
    ...WATER,
    shifts,
    limits: { velocity: 2 },
    energy: supply === "pump and energy" ? randomEnergy(random) : undefined,
    nodes: [
      {
        id: "Source",
        elevation: 0,
        demand: 0,
        head: supply === "tank" ? random.between(34, 45) : 0,
      },
      ...["Shed", "Tee"].map((id) => ({ id, elevation: 0, demand: 0 })),
      ...feeding,
    ],
    links: [
      supply === "tank" ? open : PUMP,
      pipe(random, 1, 2),
      pipe(random, 2, 3),
      pipe(random, 2, 4),
    ],
  };
  return { main, zones: levels.map((level, at) => randomZone(random, `Z${at}`, level, outlets)) };
}

/** By ρ g Q H ÷ efficiency, with the hours shared equally. */
function energyOf({ energy }, shifts) {
  const watts = shifts.map(
    ({ flows, chosen }) => (998.207 * 9.80665 * flows[0] * (chosen?.head ?? 0)) / 0.7,
  );
  return energy
    ? (watts.reduce((a, b) => a + b) / shifts.length) * energy.time * energy.price * energy.years
    : 0;
}

const fitted = (part, { pipe: { diameter, rating } }) => ({
  ...part,
  diameter,
  rating,
  roughness: 7e-6,
});

function* mainsOf(links, offers) {
  if (links.length === 0) return yield { links: [], cost: 0 };
  const [first] = links;
  for (const rest of mainsOf(links.slice(1), offers))
    for (const offer of first.kind === "unsized" ? offers : [undefined])
      yield {
        links: [offer ? { ...fitted(first, offer), kind: "pipe" } : first, ...rest.links],
        cost: rest.cost + (offer ? offer.costPerMetre * first.length : 0),
      };
}

/** The least cost of any design that the check passes. Energy only adds, so the search can stop. */
function bruteForce({ main, zones }, offers) {
  const [first, second] = zones.map((zone) =>
    [...telescopes(3, offers)].map((chosen) => ({
      zone: { ...zone, sections: zone.sections.map((section, at) => fitted(section, chosen[at])) },
      cost: chosen.reduce(
        (sum, { costPerMetre }, at) => sum + costPerMetre * zone.sections[at].length,
        0,
      ),
    })),
  );
  const all = [...mainsOf(main.links, offers)].flatMap(({ links, cost }) =>
    first.flatMap((a) =>
      second.map((b) => ({ links, zones: [a.zone, b.zone], cost: cost + a.cost + b.cost })),
    ),
  );
  let best = Infinity;
  for (const design of all.sort((a, b) => a.cost - b.cost)) {
    if (design.cost >= best) break;
    const { shifts, failures } = tryScheme({
      main: { ...main, links: design.links },
      zones: design.zones,
    });
    if ([failures.main, ...failures.zones].flat().length === 0)
      best = Math.min(
        best,
        design.cost +
          energyOf(
            main,
            shifts.map(({ flow }) => flow),
          ),
      );
  }
  return best;
}

const failuresOf = ({ faults, runs = [] }) =>
  [faults, ...runs.map(({ checked }) => checked.faults)]
    .flat()
    .filter(({ severity }) => severity === "fail");

test.each([
  ["fixed", 15],
  ["rated", 15],
  ["laterals", 10],
])(
  "small schemes with %s outlets cost what brute force finds, and claim no more than is true",
  (outlets, count) => {
    let saved = 0;
    for (const seed of seeds(count)) {
      const random = seeded(seed);
      const [scheme, offers] = [randomScheme(random, outlets), randomOffers(random, [38, 50, 68])];
      const [least, sized] = [bruteForce(scheme, offers), sizeScheme(scheme, offers)];
      expect(failuresOf(sized).length === 0, `seed ${seed}`).toBe(least < Infinity);
      if (least === Infinity) continue;
      const { cost, gap, inPieces = Infinity } = sized.sizing;
      const total = cost + energyOf(scheme.main, sized.shifts);
      expect(total, `seed ${seed}`).toBeNear(least, 1e-8);
      expect(gap, `seed ${seed}`).toBe(0);
      expect(inPieces).toBeGreaterThan(total * (1 - 1e-9));
      saved += Number(inPieces > total * 1.001);
    }
    expect(saved).toBeGreaterThan(0);
  },
);

test("a main alone is sized with its pump as brute force would, for pipe or for pipe and energy", () => {
  for (const seed of seeds(60)) {
    const random = seeded(seed);
    const shifts = ["1", "2", "3"].slice(0, random.integer(1, 3));
    // A booster, with a demand before it.
    const isBooster = seed % 3 === 0;
    const nodes = times(6, (at) => ({
      id: `N${at}`,
      elevation: at === 0 ? 0 : random.between(0, isBooster && at < 3 ? 3 : 15),
      head: at === 0 ? (isBooster ? 25 : 0) : undefined,
      demand: at > 2 || (isBooster && at === 1) ? random.between(5e-4, 2e-3) : 0,
      shifts: new Set([random.pick(shifts), shifts[at % shifts.length]]),
    }));
    if (!isBooster) nodes[1].elevation = 2;
    const links = [
      pipe(random, 0, 1),
      { ...PUMP, from: 1, to: 2 },
      pipe(random, 2, 3),
      pipe(random, 3, 4),
      pipe(random, random.pick([2, 3]), 5),
    ];
    const energy = seed % 2 ? randomEnergy(random) : undefined;
    const main = {
      ...WATER,
      nodes,
      links,
      shifts,
      energy,
      limits: { velocity: 2.5, minimumPressure: 18 },
    };
    const offers = randomOffers(random, [32, 40, 52, 68, 85]);
    const costOf = (cost, checked) =>
      cost +
      energyOf(
        main,
        checked.shifts.map((shift) => ({ ...shift, flows: shift.flows.slice(1) })),
      );
    let least = Infinity;
    for (const design of mainsOf(links, offers)) {
      const checked = design.cost < least && checkMain({ ...main, links: design.links });
      if (checked && failuresOf(checked).length === 0)
        least = Math.min(least, costOf(design.cost, checked));
    }
    const sized = sizeMain(main, offers);
    expect(failuresOf(sized).length === 0, `seed ${seed}`).toBe(least < Infinity);
    if (least < Infinity)
      expect(costOf(sized.sizing.cost, sized), `seed ${seed}`).toBeNear(least, 1e-7);
  }
});
