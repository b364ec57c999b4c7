import { colebrook, WATER } from "../../lib/index.js";
import { table } from "./fixtures.js";
import { times } from "./random.js";

export function zoneOf(sections, more = {}) {
  const limits = { velocity: 1.5, variation: 0.2, sizes: Infinity };
  return { name: "Z", sections, inletElevation: 0, fluid: WATER, law: colebrook, limits, ...more };
}

export const SUBMAIN_30_SETTINGS = [
  ["Inlet pressure (m)", 35],
  ["Inlet elevation (m)", 4.2],
];

/** 21 zones of the example's shape, each with its own outflows. */
export function schemeOf21Zones() {
  const [headings, ...rows] = table("submain-30");
  const zones = times(21, (zone) =>
    rows.map(([name, length, bore, , k, level], index) => [
      index === 0 ? `Z${zone + 1}` : "",
      name,
      length,
      bore,
      (100 + 6 * zone) / 100,
      k,
      level,
    ]),
  );
  return [["Zone", ...headings], ...zones.flat()];
}

/** A square grid of pipes, fed at one corner. */
export function gridNetwork(side, random) {
  const nodes = times(side * side, (index) => ({
    id: `N${index}`,
    elevation: 0,
    demand: random.between(0.1, 0.4) / side ** 2,
  }));
  nodes[0] = { id: "N0", elevation: 0, demand: 0, head: 80 };
  const links = nodes.flatMap((_, from) => [
    ...((from + 1) % side ? [[from, from + 1]] : []),
    ...(from + side < nodes.length ? [[from, from + side]] : []),
  ]);
  const pipes = links.map(([from, to], index) => ({
    id: `P${index}`,
    from,
    to,
    length: random.between(50, 150),
    diameter: random.pick([0.15, 0.2, 0.25]),
    roughness: 1e-4,
    minorK: 0,
  }));
  return { links: pipes, nodes, viscosity: WATER.viscosity };
}
