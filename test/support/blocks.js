// Blocks as the solver takes them, and a check of its answers that shares none of its code.

import { lateralOf } from "../../lib/engine/model/lateral.js";
import { headLoss } from "../../lib/index.js";
import { zoneOf } from "./models.js";
import { times } from "./random.js";

const LITRES_AN_HOUR = 1e-3 / 3600;

export function kindOf({
  flow = 2,
  ratedPressure = 10,
  exponent = 0.46,
  compensates = false,
  ...more
} = {}) {
  return {
    name: "Line",
    diameter: 0.0142,
    roughness: 7e-6,
    spacing: 0.5,
    slope: 0,
    barbK: 0.3,
    emittersPerPlant: 1,
    maxPressure: Infinity,
    emitter: {
      ratedFlow: flow * LITRES_AN_HOUR,
      ratedPressure,
      exponent: compensates ? 0.5 : exponent,
      compensates,
    },
    ...more,
  };
}

const BLOCK_LIMITS = { velocity: 1.5, flowVariation: 0.1, sizes: Infinity };

/** Rows 3 m apart down a gentle slope, with 200 emitters in each. No two laterals are alike. */
export function dripBlock(rows) {
  const kind = kindOf();
  const inletFlow = rows * 200 * kind.emitter.ratedFlow * 1.1;
  const sections = times(rows, (row) => ({
    name: `R${row + 1}`,
    length: 300 / rows,
    minorK: 0,
    outflow: 0,
    elevation: -row / rows,
    roughness: 7e-6,
    diameter: Math.sqrt(inletFlow * (1 - (0.8 * row) / rows)),
    laterals: [
      lateralOf(kind, 50 + (row % 41) / 2, -0.005 + row / rows / 200),
      lateralOf(kind, 50 - (row % 41) / 2, 0.005 - row / rows / 200, true),
    ],
  }));
  return zoneOf(sections, { inletPressure: 13, limits: BLOCK_LIMITS });
}

export const GROUNDS = [0, 0.01, -0.01];
/** At 12 m, their water reaches about 400 m. */
export const HALF_DRY_KINDS = [
  kindOf({ spacing: 0.3 }),
  kindOf({ spacing: 0.3, compensates: true, ratedPressure: 5, barbK: 0 }),
];

/** A lateral in each row, all of one length, on a submain that is wide enough for them. */
export function plainBlock(kind, rows, length, slope) {
  const sections = times(rows, (row) => ({
    name: `R${row + 1}`,
    length: 150 / rows,
    minorK: 0,
    outflow: 0,
    elevation: -row / rows,
    roughness: 7e-6,
    diameter: 0.015 * Math.sqrt(rows),
    laterals: [lateralOf(kind, length, slope * (1 + row / rows / 10))],
  }));
  return zoneOf(sections, { inletPressure: 12, limits: BLOCK_LIMITS });
}

/** @param harshness 1 is an ordinary design, and 10 one that is largely dry */
export function randomBlock(random, harshness = 1, exponents = [0.05, 0.46, 0.5, 0.7, 1]) {
  const kinds = times(random.pick([1, 1, 2]), () =>
    kindOf({
      flow: random.between(1, 4) * harshness,
      exponent: random.pick(exponents),
      compensates: exponents.length > 1 && random.chance(0.3),
      spacing: random.pick([0.3, 0.5, 1]),
      diameter: random.between(0.012, 0.018),
      barbK: random.between(0, 1),
    }),
  );
  const fall = random.between(-0.1, 0.1) * harshness;
  const diameter = random.between(0.025, 0.05);
  const sections = times(random.integer(1, 8), (row) => {
    const [kind, slope] = [random.pick(kinds), random.pick([0, random.between(-0.02, 0.02)])];
    const lateral = (sign) =>
      lateralOf(
        kind,
        random.between(10, 60) * Math.sqrt(harshness),
        sign * slope * harshness,
        sign < 0,
      );
    return {
      name: `R${row + 1}`,
      length: random.between(2, 6) * harshness,
      minorK: random.between(0, 0.5),
      outflow: random.chance(0.2) ? random.between(0, 2e-4) : 0,
      elevation: fall * row,
      roughness: 7e-6,
      diameter,
      laterals:
        row === 0 ? [lateral(1)] : random.pick([[], [lateral(1)], [lateral(1), lateral(-1)]]),
    };
  });
  return zoneOf(sections, { inletPressure: random.between(8, 20), limits: BLOCK_LIMITS });
}

function flowAt(pressure, { ratedFlow, ratedPressure, exponent, compensates }) {
  if (pressure <= 0) return 0;
  return ratedFlow * Math.min(compensates ? 1 : Infinity, (pressure / ratedPressure) ** exponent);
}

/**
 * Works every pressure out again from the emitters' flows alone, forward from the inlet.
 * @returns the most by which one differs, and how many emitters' flows are not those of a pressure
 * within `tolerance` of it. With neither, no pressure is out by more than that.
 */
export function imbalanceOf({ zone, inletPressure, laterals }, tolerance = 1e-7) {
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const drawn = zone.sections.map(
    ({ outflow }, row) => outflow + sum(laterals[row].map(({ flows }) => sum(flows))),
  );
  let [head, worst, lawless] = [zone.inletElevation + inletPressure, 0, 0];
  for (const [row, section] of zone.sections.entries()) {
    head -= headLoss(sum(drawn.slice(row)), section);
    for (const { lateral, flows, pressures } of laterals[row]) {
      const { diameter, roughness, spacing, barbK, emitter } = lateral.kind;
      let [pressure, flow] = [head - section.elevation, sum(flows)];
      for (let at = 0; at < lateral.count; at++) {
        const pipe = { diameter, roughness, length: spacing, minorK: barbK };
        pressure -= headLoss(flow, pipe) + lateral.slope * spacing;
        flow -= flows[at];
        worst = Math.max(worst, Math.abs(pressure - pressures[at]));
        const [least, most] = [-1, 1].map((side) => flowAt(pressure + side * tolerance, emitter));
        if (flows[at] < least - 1e-18 || flows[at] > most + 1e-18) lawless++;
      }
    }
  }
  return { worst, lawless };
}

/** A block with plain emitters of one exponent, as a network. An emitter's id is "E<row>.<side>.<n>". */
export function blockAsNetwork({ sections, inletElevation, inletPressure }) {
  const nodes = [{ id: "Inlet", head: inletElevation + inletPressure }];
  const pipes = [];
  function add(from, node, pipe) {
    pipes.push({ ...pipe, id: `P${pipes.length}`, from, to: nodes.length });
    return nodes.push(node) - 1;
  }
  let last = 0;
  for (const [row, section] of sections.entries()) {
    last = add(
      last,
      { id: `N${row}`, elevation: section.elevation, demand: section.outflow },
      section,
    );
    for (const [side, { kind, slope, count }] of section.laterals.entries()) {
      const { diameter, roughness, spacing, barbK } = kind;
      const emitter = flowAt(1, kind.emitter);
      for (let at = 0, from = last; at < count; at++) {
        const elevation = section.elevation + slope * spacing * (at + 1);
        const pipe = { diameter, roughness, length: spacing, minorK: barbK };
        from = add(from, { id: `E${row}.${side}.${at}`, elevation, demand: 0, emitter }, pipe);
      }
    }
  }
  return { nodes, links: pipes };
}
