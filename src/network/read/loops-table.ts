import { field } from "../../tables/field.js";
import { readTable, unitOf, type Table } from "../../tables/read-table.js";
import type { Schema } from "../../tables/schema.js";
import {
  numberColumn,
  tabulate,
  textColumn,
  type ResultTable,
} from "../../reports/result-table.js";
import {
  fluidOf,
  readSettings,
  unitsSetting,
  type TypedSettings,
} from "../../tables/settings/settings.js";
import type { Source } from "../../tables/source.js";
import { systemOfColumns } from "../../units/unit-systems.js";
import { UNITS } from "../../units/units.js";
import { hardyCross, type Loop } from "../solve/hardy-cross.js";
import { indexByName, LINKS_SCHEMA, readLinks, type LinkKey } from "./read-links.js";

const FIELDS = {
  loop: field("Loop", "text", "loop id, loop name, circuit"),
  id: field("Pipe ID", "text", "pipe, id, link"),
  flow: field("Flow", "flow", "q, starting flow, start flow, initial flow, assumed flow, guess"),
};

type LoopKey = keyof typeof FIELDS;

const LOOPS_SCHEMA: Schema<LoopKey> = {
  noun: "row",
  fields: FIELDS,
  needs: [["loop"], ["id"], ["flow"]],
  proof: ["id", "flow"],
  maxRows: 1000,
};

/** All loops go the same way round, so two that share a pipe cross it in opposite directions. */
function readLoops(
  table: Table<LoopKey>,
  pipeTable: Table<LinkKey>,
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

/** The hand calculation, from a table of pipes and a table of loops with their starting flows. */
export function hardyCrossTable(
  pipeSource: Source,
  loopSource: Source,
  passes: number | undefined,
  typed: TypedSettings,
): ResultTable {
  const chosen = unitsSetting(typed);
  const pipeTable = readTable(pipeSource, LINKS_SCHEMA, chosen);
  const loopTable = readTable(loopSource, LOOPS_SCHEMA, chosen);
  const units =
    chosen ??
    systemOfColumns(
      loopTable.columns.flow?.unit ?? UNITS.ls,
      unitOf(pipeTable, "length") ?? UNITS.m,
    );
  const settings = readSettings(typed, units);
  const { links, notes } = readLinks(pipeTable, settings);
  const { loops, flows } = readLoops(loopTable, pipeTable);
  const lines = hardyCross(links, loops, flows, fluidOf(settings).viscosity, passes);

  const perFlow = (power: number): typeof UNITS.none => ({
    label: "",
    scale: units.length.scale / units.flow.scale ** power,
  });
  return tabulate("Hardy-Cross", lines, [
    numberColumn("Pass", UNITS.none, 0, (line) => line.pass),
    textColumn("Loop", (line) => line.loop),
    textColumn("Pipe ID", (line) => line.link.id),
    numberColumn("Flow", units.flow, 2, (line) => line.flow),
    numberColumn("f", UNITS.none, 5, (line) => line.friction),
    numberColumn("K", perFlow(2), 4, ({ loss, flow }) =>
      flow === 0 ? undefined : loss / (flow * Math.abs(flow)),
    ),
    numberColumn("Loss", units.length, 4, (line) => line.loss),
    numberColumn("2K|Q|", perFlow(1), 4, (line) => line.slope),
    numberColumn("Correction", units.flow, 3, (line) => line.correction),
    numberColumn("Corrected flow", units.flow, 2, (line) => line.correctedFlow),
    textColumn("Notes", (line) => (line === lines[0] ? notes.join(" ") : "")),
  ]);
}
