import { isBlank, quote, type Cell } from "../../cells/cell.js";
import { InputError } from "../../cells/input-error.js";
import type { NamedConduit } from "../../engine/model/network.js";
import { MAX_PASSES, type Loop } from "../../engine/solve/network/hardy-cross.js";
import { field } from "../../tables/field.js";
import type { Reading } from "../../tables/reading/reading.js";
import { unitOf, waive, type Table } from "../../tables/rows/table.js";
import type { Schema } from "../../tables/schema.js";
import { fluidOf } from "../../tables/settings/settings.js";
import { parsePlainNumber } from "../../units/numbers.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { UNITS } from "../../units/units.js";
import { refuseIdleC } from "../pipe-columns.js";
import { indexByName } from "./index-by-name.js";
import { LINKS_SCHEMA, readPipesTable, type LinkKey } from "./link-columns.js";
import { kindOfLink } from "./link-kind.js";
import { readConduit } from "./read-pipes.js";

const FIELDS = {
  loop: field("Loop", "text"),
  id: field("Pipe ID", "text", { terms: ["Pipe ID", "Pipe", "Label"], isLabel: true }),
  flow: field("Flow", "flow", { terms: ["Flow", "Starting flow"], prefers: "Starting flow" }),
};

type LoopKey = keyof typeof FIELDS;

export const LOOPS_SCHEMA: Schema<LoopKey> = {
  noun: "row",
  fields: FIELDS,
  needs: [["loop"], ["id"], ["flow"]],
  proof: ["id", "flow"],
  assumptions: {},
  maxRows: 1000,
};

/** All loops go the same way round, so two that share a pipe cross it in opposite directions. */
function readLoops(
  table: Table<LoopKey>,
  pipeTable: Table<LinkKey>,
  links: NamedConduit[],
): { loops: Loop[]; flows: number[] } {
  const linkIndex = indexByName(pipeTable.rows, "id", "pipe");
  const loops = new Map<string, Loop>();
  const flows = pipeTable.rows.map(() => 0);
  const loopsOfLink = pipeTable.rows.map((): string[] => []);
  let name: string | undefined;

  for (const row of table.rows) {
    name = row.has("loop") || name === undefined ? row.requiredText("loop") : name;
    const link = linkIndex(row, "id");
    const flow = row.requiredNumber("flow");
    const earlier = loopsOfLink[link];
    const pipe = `pipe "${row.requiredText("id")}"`;
    if (links[link].isClosed) row.fail("id", `${pipe} is closed. Choose loops that leave it out.`);
    if (earlier.includes(name)) row.fail("id", `${pipe} is in loop "${name}" twice. Remove one.`);
    if (earlier.length === 2)
      row.fail("id", `${pipe} is in two loops already. Choose loops that do not overlap.`);
    if (earlier.length === 1 && Math.abs(flow + flows[link]) > 1e-9 * Math.abs(flow)) {
      row.fail(
        "flow",
        `${pipe} starts with a different flow in loop "${earlier[0]}". With every loop clockwise, a shared pipe's two flows are equal and opposite.`,
      );
    }
    if (earlier.length === 0) flows[link] = flow;
    const loop = loops.get(name) ?? { name, members: [] };
    loop.members.push({ link, direction: earlier.length === 0 ? 1 : -1 });
    loops.set(name, loop);
    earlier.push(name);
  }
  const lone = [...loops.values()].find(({ members }) => members.length < 2);
  if (lone)
    table.rows
      .find((row) => row.text("loop") === lone.name)
      ?.fail("loop", `loop "${lone.name}" has one pipe. List all its pipes.`);
  return { loops: [...loops.values()], flows };
}

/** Undefined to go on until the flows settle. Desktop Excel may pass a blank as 0. */
function readPasses(cell: Cell | undefined): number | undefined {
  if (isBlank(cell) || cell === 0) return undefined;
  const passes = typeof cell === "string" ? parsePlainNumber(cell) : cell;
  if (typeof passes === "number" && Number.isInteger(passes) && passes >= 1 && passes <= MAX_PASSES)
    return passes;
  throw new InputError(`passes is ${quote(cell)}. Give a whole number from 1 to ${MAX_PASSES}.`);
}

export interface LoopedPipes {
  links: NamedConduit[];
  loops: Loop[];
  /** To start from. */
  flows: number[];
  viscosity: number;
  passes?: number;
  units: UnitSystem;
}

export function readLoopedPipes(reading: Reading): LoopedPipes {
  const passes = readPasses(reading.source("passes")?.cells[0][0]);
  const pipeTable = readPipesTable(reading, LINKS_SCHEMA);
  const loopTable = reading.table("loops", LOOPS_SCHEMA);
  const own = systemOfColumns(
    loopTable.columns.flow?.unit ?? UNITS.ls,
    unitOf(pipeTable, "length") ?? UNITS.m,
  );
  const units = reading.resultUnits ?? own;
  const settings = reading.settingsIn(own)();
  waive(pipeTable, ["from", "to", "rating", "pressureClass"], "as the loops do not need them");
  refuseIdleC(pipeTable.rows, settings);
  const links = pipeTable.rows.map((row) =>
    kindOfLink(row) === "pipe"
      ? readConduit(row, settings)
      : row.fail("id", "Hardy-Cross works with plain pipes alone. Use PIPE.NETWORK."),
  );
  const { viscosity } = fluidOf(settings);
  return { ...readLoops(loopTable, pipeTable, links), links, viscosity, passes, units };
}
