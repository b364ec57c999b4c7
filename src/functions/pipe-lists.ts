import type { Cell, Cells } from "../cells/cell.js";
import { atPlace, InputError } from "../cells/input-error.js";
import { comparePipe } from "../compare/compare.js";
import { readComparedMethods, USUAL_C } from "../compare/methods.js";
import { comparisonColumns } from "../compare/result-tables.js";
import type { Pipe } from "../hydraulics/head-loss.js";
import { splitFlow } from "../hydraulics/parallel.js";
import { numberColumn, tabulate, withHeadings } from "../reports/result-table.js";
import { rejectErrorCell } from "../tables/field.js";
import { HAZEN_WILLIAMS_C, POSITIVE } from "../units/bounds.js";
import { UNITS } from "../units/units.js";
import { lineUp, type Call } from "./arguments.js";
import { asCells, type Argument, type Declaration } from "./declaration.js";
import { errorCell, NO_VALUE } from "./error-cell.js";
import type { Values } from "./per-pipe.js";
import * as the from "./parameters.js";

// Functions that take their pipes as ranges, and give a headed table with a row for each.

/** The cells of a call, row by row. */
function positions({ height, width }: Call): [row: number, column: number][] {
  return Array.from({ length: height * width }, (_, index) => [
    Math.floor(index / width),
    index % width,
  ]);
}

const COMPARE_PARAMETERS = [
  { ...the.flow, bounds: POSITIVE },
  the.diameter,
  the.roughness,
  the.units,
  the.viscosity,
] as const;

const COMPARED_C = the.number("c", "The C of hazen-williams. Default: 150.", HAZEN_WILLIAMS_C, {
  fallback: USUAL_C,
});
const LINED_UP = [...COMPARE_PARAMETERS, COMPARED_C] as const;

function compare(args: readonly Argument[]): Cells {
  const [methodCells, cs] = [0, 1].map((at) =>
    asCells(args[COMPARE_PARAMETERS.length + at]).flat(),
  );
  const call = lineUp(LINED_UP, args.toSpliced(COMPARE_PARAMETERS.length, 1));
  methodCells.forEach(rejectErrorCell);
  const methods = readComparedMethods(methodCells, cs.some(Boolean));
  const columns = comparisonColumns(methods, call.units);

  const rows = positions(call).map((position): Cell[] => {
    try {
      if (!call.load(...position)) return columns.map(() => "");
      const [flow, diameter, roughness, , viscosity, c] = call.values as unknown as Values<
        typeof LINED_UP
      >;
      const row = comparePipe({ name: "", flow, diameter, roughness, viscosity }, methods, c);
      return columns.map(({ value }) => value(row) ?? NO_VALUE);
    } catch (error) {
      return columns.map(() => errorCell(error));
    }
  });
  return [columns.map(({ heading }) => heading), ...rows];
}

const PARALLEL_PARAMETERS = [
  {
    ...the.flow,
    name: "totalFlow",
    help: "The flow to be shared, in the unit given by the units argument.",
    isScalar: true,
  },
  { ...the.diameter, name: "diameters" },
  { ...the.length, name: "lengths" },
  the.roughness,
  the.units,
  { ...the.viscosity, isScalar: true },
  the.minorK,
] as const;

function parallel(args: readonly Argument[]): Cells {
  const call = lineUp(PARALLEL_PARAMETERS, args);
  if (call.height > 1 && call.width > 1)
    throw new InputError("The ranges make a grid. Give them all as columns, or all as rows.");
  const values = call.values as unknown as Values<typeof PARALLEL_PARAMETERS>;
  const branches = positions(call).map((position, index): Pipe | undefined => {
    if (
      !atPlace(
        () => `Branch ${index + 1}`,
        () => call.load(...position),
      )
    )
      return undefined;
    const [, diameter, length, roughness, , , minorK] = values;
    return { diameter, length, roughness, minorK };
  });
  const pipes = branches.filter((pipe) => pipe !== undefined);
  if (pipes.length === 0)
    throw new InputError("diameters and lengths are blank. Enter the branches.");

  const [totalFlow, , , , units, viscosity] = values;
  const { flows, loss } = splitFlow(totalFlow, pipes, viscosity);
  const flowOf = new Map(pipes.map((pipe, index) => [pipe, flows[index]]));
  const table = tabulate(
    "Branches",
    [...branches.entries()],
    [
      numberColumn("Branch", UNITS.none, 0, ([index, pipe]) => pipe && index + 1),
      numberColumn("Flow", units.flow, 2, ([, pipe]) => pipe && flowOf.get(pipe)),
      numberColumn("Loss", units.length, 3, ([, pipe]) => pipe && loss),
    ],
  );
  return withHeadings(table);
}

export const PIPE_LIST_FUNCTIONS: Declaration[] = [
  {
    name: "COMPARE",
    help: "A table of each pipe's exact loss per 100 units of length, with each approximation's loss and error.",
    parameters: [
      ...COMPARE_PARAMETERS,
      {
        name: "methods",
        help: 'A range of names, or a list such as "haaland,hazen-williams". Default: every formula for f.',
        isOptional: true,
      },
      COMPARED_C,
    ],
    example: {
      args: [2, 50, 0.6, "L/s", 0.000001, "barr5,barr6"],
      heading: "barr5 loss (m/100 m)",
      gives: 4.6089,
    },
    run: compare,
  },
  {
    name: "PARALLEL",
    help: "How a flow divides among pipes that join the same two points, and the loss that they share.",
    parameters: PARALLEL_PARAMETERS,
    example: {
      args: [500, [[300], [200]], [[600], [400]], 0.025, "L/s", 2.94e-7],
      heading: "Flow (L/s)",
      gives: 149.7,
    },
    run: parallel,
  },
];
