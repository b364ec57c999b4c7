import type { Shift } from "../../engine/judge/shift.js";
import { linksAtNodes } from "../../engine/model/connections.js";
import { draws, isValve, type Link, type NetworkPipe } from "../../engine/model/network.js";
import { headOfPressure } from "../../hydraulics/water.js";
import {
  boreColumn,
  given,
  ifAny,
  notesWithFaults,
  numberColumn,
  tabulate,
  textColumn,
  withFailing,
  type ColumnRecipe,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { equipmentColumns } from "../equipment.js";
import { powerUnitOf } from "./duty-wording.js";
import { hasShifts } from "./shift-wording.js";
import { linkResults } from "./link-results.js";
import { nodeResults } from "./node-results.js";
import type { SolvedMain } from "./outcome.js";

// The tables from which a network can be built, and checked by hand.

function nameOf(link: Link): string | undefined {
  const { curve } = (link.kind === "pump" ? link : link.equipment) ?? {};
  const name =
    link.kind === "pipe" ? link.product?.name : link.kind === "pump" ? "Pump" : link.type;
  const parts = [name, link.hasCheckValve && "check valve", curve && `curve ${curve.name}`];
  return parts.filter(Boolean).join(", ") || undefined;
}

/**
 * Some rows for each shift. A row stands in those shifts in which it carries water, or if there is
 * none, in the first.
 */
function inEachShift<Line>(
  { shifts, flushes }: SolvedMain,
  linesIn: (shift: Shift) => Line[],
  carries: (shift: Shift, at: number) => boolean,
): (Line & { shift: string })[] {
  const all = [...shifts, ...flushes];
  const isShown = (shift: Shift, at: number): boolean =>
    carries(shift, at) || (shift === all[0] && !all.some((other) => carries(other, at)));
  return all.flatMap((shift) =>
    linesIn(shift).flatMap((line, at) =>
      isShown(shift, at) ? { ...line, shift: shift.name } : [],
    ),
  );
}

const shiftColumn = ({ shifts, flushes }: SolvedMain): ColumnRecipe<{ shift: string }> | false =>
  shifts.length + flushes.length > 1 && textColumn("In shift", ({ shift }) => shift);

function workedLinks(solved: SolvedMain): ResultTable {
  const { links, units, density } = solved.main;
  const lines = inEachShift(
    solved,
    (shift) =>
      linkResults(solved, shift).map((result, at) => {
        const link = links[at];
        const pipe: Partial<Omit<NetworkPipe, "kind">> = link.kind === "pump" ? {} : link;
        return { ...result, link, pipe };
      }),
    ({ flows }, at) => flows[at] !== 0,
  );
  type Line = (typeof lines)[number];
  const optional = (recipe: ColumnRecipe<Line>): ColumnRecipe<Line> | false => ifAny(lines, recipe);
  const roughnessOf = ({ pipe }: Line): number | undefined =>
    pipe.hazenC || pipe.fixedFriction ? undefined : pipe.roughness;
  function ratingOf({ pipe }: Line): number | undefined {
    const rating = pipe.rating ?? pipe.equipment?.rating;
    return rating && headOfPressure(rating, density);
  }
  const table = tabulate<Line>("Pipes", lines, [
    shiftColumn(solved),
    textColumn("Pipe ID", ({ id }) => id),
    textColumn("From", ({ from }) => from),
    textColumn("To", ({ to }) => to),
    optional(textColumn("Pipe", ({ link }) => nameOf(link))),
    given(numberColumn("Length", units.length, 1, ({ pipe }) => pipe.length)),
    given(boreColumn("Bore", units.diameter, 1, ({ pipe }) => pipe.diameter)),
    optional(given(boreColumn("Roughness", units.diameter, 3, roughnessOf))),
    optional(given(numberColumn("C", UNITS.none, 0, ({ pipe }) => pipe.hazenC))),
    given(numberColumn("Minor K", UNITS.none, 1, ({ pipe }) => pipe.minorK)),
    optional(numberColumn("Rating", units.length, 1, ratingOf)),
    optional(
      numberColumn("Setting", units.length, 2, ({ link }) =>
        isValve(link, "PRV", "PSV", "PBV") ? link.setting : undefined,
      ),
    ),
    optional(
      numberColumn("Flow limit", units.flow, 2, ({ link }) =>
        isValve(link, "FCV") ? link.setting : undefined,
      ),
    ),
    ...equipmentColumns(lines, units, ({ link }) => ({ equipment: link.equipment, density })),
    optional(
      numberColumn("Power", powerUnitOf(solved.main), 2, ({ link }) =>
        link.kind === "pump" ? link.power : undefined,
      ),
    ),
    numberColumn("Flow", units.flow, 2, ({ flow }) => flow),
    numberColumn("Velocity", units.velocity, 2, ({ velocity }) => velocity),
    numberColumn("Re", UNITS.none, 0, ({ reynolds }) => reynolds),
    numberColumn("f", UNITS.none, 5, ({ frictionFactor }) => frictionFactor),
    numberColumn("Loss", units.length, 3, ({ loss }) => loss),
    textColumn("Notes", ({ faults, notes, pipe }) =>
      notesWithFaults(faults, [...notes, ...(pipe.fixedFriction ? ["f is given"] : [])]),
    ),
  ]);
  return withFailing(table, lines, ({ faults }) => faults.length > 0);
}

function workedNodes(solved: SolvedMain): ResultTable {
  const { main, rest } = solved;
  const { units } = main;
  const meeting = linksAtNodes(main);
  const lines = inEachShift(
    solved,
    (shift) =>
      nodeResults(solved, shift).map((result, at) => {
        const node = main.nodes[at];
        return { ...result, node, atRest: rest.heads[at] - node.elevation };
      }),
    ({ flows, nodes }, at) => draws(nodes[at]) || meeting[at].some((link) => flows[link] !== 0),
  );
  type Line = (typeof lines)[number];
  const optional = (recipe: ColumnRecipe<Line>): ColumnRecipe<Line> | false => ifAny(lines, recipe);
  const table = tabulate<Line>("Nodes", lines, [
    shiftColumn(solved),
    textColumn("Node", ({ id }) => id),
    given(numberColumn("Elevation", units.length, 2, ({ node }) => node.elevation)),
    given(numberColumn("Demand", units.flow, 2, ({ node }) => node.demand)),
    optional(
      given(numberColumn("Emitter flow", units.flow, 2, ({ node }) => node.outlet?.ratedFlow)),
    ),
    optional(
      numberColumn("Rated pressure", units.length, 2, ({ node }) => node.outlet?.ratedPressure),
    ),
    optional(given(numberColumn("Exponent", UNITS.none, 1, ({ node }) => node.outlet?.exponent))),
    hasShifts(main) && textColumn("Shift", ({ node }) => [...(node.shifts ?? [])].join(", ")),
    optional(numberColumn("Minimum", units.length, 2, ({ node }) => node.minimumPressure)),
    optional(numberColumn("Fixed loss", units.length, 2, ({ node }) => node.equipment?.fixedLoss)),
    optional(given(numberColumn("Riser", units.length, 2, ({ node }) => node.riser))),
    given(numberColumn("Fixed head", units.length, 2, ({ node }) => node.head)),
    optional(given(numberColumn("Max supply", units.flow, 2, ({ node }) => node.maxSupply))),
    (hasShifts(main) || main.nodes.some(({ outlet, feed }) => outlet ?? feed)) &&
      numberColumn("Drawn", units.flow, 2, ({ demand }) => demand),
    numberColumn("Head", units.length, 3, ({ head }) => head),
    numberColumn("Pressure", units.length, 3, ({ pressure }) => pressure),
    optional(
      numberColumn("Outlet pressure", units.length, 3, ({ outletPressure }) => outletPressure),
    ),
    numberColumn("At rest", units.length, 2, ({ atRest }) =>
      Number.isNaN(atRest) ? undefined : atRest,
    ),
    numberColumn("Supply", units.flow, 2, ({ supply }) => supply),
    textColumn("Notes", ({ faults, notes }) => notesWithFaults(faults, notes)),
  ]);
  return withFailing(table, lines, ({ faults }) => faults.length > 0);
}

/** The points of each curve that is used. None if there is none. */
function curvesTables({ main: { links, units } }: SolvedMain): ResultTable[] {
  const ofPumps = new Set(links.flatMap((link) => (link.kind === "pump" && link.curve) || []));
  const ofLoss = new Set(links.flatMap(({ equipment }) => equipment?.curve ?? []));
  const points = [...ofPumps, ...ofLoss].flatMap((curve) =>
    curve.points.map(({ flow, head }) => ({
      name: curve.name,
      flow,
      ...(ofPumps.has(curve) ? { head } : { loss: head }),
    })),
  );
  type Line = { name: string; flow: number; head?: number; loss?: number };
  const table = tabulate<Line>("Curves", points, [
    textColumn("Curve", ({ name }) => name),
    given(numberColumn("Flow", units.flow, 1, ({ flow }) => flow)),
    ofPumps.size > 0 && given(numberColumn("Head", units.length, 1, ({ head }) => head)),
    ofLoss.size > 0 && given(numberColumn("Loss", units.length, 1, ({ loss }) => loss)),
  ]);
  return points.length > 0 ? [table] : [];
}

export const workingOfMain = (solved: SolvedMain): ResultTable[] => [
  workedLinks(solved),
  workedNodes(solved),
  ...curvesTables(solved),
];
