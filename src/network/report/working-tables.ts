import {
  boreColumn,
  boreName,
  given,
  notesWithFaults,
  numberColumn,
  tabulate,
  textColumn,
  withFailing,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { isUnderSuction, type NetworkResults } from "./results.js";

// The tables from which a network can be built, and checked by hand.

function greatest<Item>(items: readonly Item[], size: (item: Item) => number): Item {
  return items.reduce((best, item) => (size(item) > size(best) ? item : best));
}

export function extremesTable({ pipes, nodes, units }: NetworkResults): ResultTable {
  const fed = nodes.filter(({ supply }) => supply === null);
  const lowest = greatest(fed.length > 0 ? fed : nodes, ({ pressure }) => -pressure);
  const highest = greatest(nodes, ({ pressure }) => pressure);
  const fastest = greatest(pipes, ({ velocity }) => Math.abs(velocity));
  return tabulate(
    "Summary",
    [nodes],
    [
      numberColumn("Total demand", units.flow, 2, (all) =>
        all.reduce((sum, { demand }) => sum + demand, 0),
      ),
      numberColumn("Lowest pressure", units.length, 2, () => lowest.pressure),
      textColumn("At node", () => lowest.id),
      numberColumn("Highest pressure", units.length, 2, () => highest.pressure),
      textColumn("At node", () => highest.id),
      numberColumn("Top velocity", units.velocity, 2, () => Math.abs(fastest.velocity)),
      textColumn("In pipe", () => fastest.id),
    ],
  );
}

/** The length of each size, widest first, and their total. */
export function billOfPipes({ network, units }: NetworkResults): ResultTable {
  const lengths = new Map<string, number>();
  for (const { product, diameter, length } of network.pipes.toSorted(
    (a, b) => b.diameter - a.diameter,
  )) {
    const name = product ?? boreName(diameter, units.diameter);
    lengths.set(name, (lengths.get(name) ?? 0) + length);
  }
  const total = network.pipes.reduce((sum, { length }) => sum + length, 0);
  const table = tabulate<[string, number]>(
    "Bill of materials",
    [...lengths, ["Total", total]],
    [
      textColumn("Pipe", ([name]) => name),
      numberColumn("Length", units.length, 1, ([, length]) => length),
    ],
  );
  return { ...table, totalRow: table.rows.length - 1 };
}

export function workedPipes({ pipes, network, units }: NetworkResults): ResultTable {
  const lines = pipes.map((result, index) => ({ ...result, link: network.pipes[index] }));
  type Line = (typeof lines)[number];
  const roughnessOf = ({ link }: Line): number | undefined =>
    link.hazenC || link.fixedFriction ? undefined : link.roughness;
  return tabulate<Line>("Pipes", lines, [
    textColumn("Pipe ID", ({ id }) => id),
    textColumn("From", ({ from }) => from),
    textColumn("To", ({ to }) => to),
    lines.some(({ link }) => link.product) && textColumn("Pipe", ({ link }) => link.product),
    given(numberColumn("Length", units.length, 1, ({ link }) => link.length)),
    given(boreColumn("Bore", units.diameter, 1, ({ link }) => link.diameter)),
    lines.some((line) => roughnessOf(line) !== undefined) &&
      given(boreColumn("Roughness", units.diameter, 3, roughnessOf)),
    lines.some(({ link }) => link.hazenC) &&
      given(numberColumn("C", UNITS.none, 0, ({ link }) => link.hazenC)),
    given(numberColumn("Minor K", UNITS.none, 1, ({ link }) => link.minorK)),
    numberColumn("Flow", units.flow, 2, ({ flow }) => flow),
    numberColumn("Velocity", units.velocity, 2, ({ velocity }) => velocity),
    numberColumn("Re", UNITS.none, 0, ({ reynolds }) => reynolds),
    numberColumn("f", UNITS.none, 5, ({ frictionFactor }) => frictionFactor ?? undefined),
    numberColumn("Loss", units.length, 3, ({ loss }) => loss),
    textColumn("Notes", ({ notes, link }) =>
      [...notes, ...(link.fixedFriction ? ["f is given"] : [])].join("; "),
    ),
  ]);
}

export function workedNodes({ nodes, network, units }: NetworkResults): ResultTable {
  const lines = nodes.map((result, index) => ({ ...result, node: network.nodes[index] }));
  const table = tabulate<(typeof lines)[number]>("Nodes", lines, [
    textColumn("Node", ({ id }) => id),
    given(numberColumn("Elevation", units.length, 2, ({ node }) => node.elevation)),
    given(numberColumn("Demand", units.flow, 2, ({ demand }) => demand)),
    given(numberColumn("Fixed head", units.length, 2, ({ node }) => node.head)),
    numberColumn("Head", units.length, 3, ({ head }) => head),
    numberColumn("Pressure", units.length, 3, ({ pressure }) => pressure),
    numberColumn("Supply", units.flow, 2, ({ supply }) => supply ?? undefined),
    textColumn("Notes", (line) =>
      notesWithFaults(isUnderSuction(line) ? ["negative pressure"] : [], []),
    ),
  ]);
  return withFailing(table, lines, isUnderSuction);
}
