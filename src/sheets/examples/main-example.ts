import { areaAt, type Address } from "../../cells/address.js";
import { literal } from "../../functions/example-formula.js";
import { readGrid } from "../../workbook/grid.js";
import type { Entry, Workbook } from "../../workbook/workbook.js";
import { liveBlocks } from "../design/live-block.js";
import { spellRegion } from "../design/live-formulas.js";
import type { Design } from "../design/record.js";
import { HOME_ZONE, LINKED_NODE, MAIN_CURVES, MAIN_NODES, MAIN_PIPES } from "./data/pumped-main.js";
import { EXAMPLE_NODES, EXAMPLE_PIPES } from "./data/ring-main.js";
import { insertMain } from "./main.js";
import { insertSubmain } from "./submain.js";

/** The figures of the zone's summary that its node takes, by the node's heading. */
const LINKS: Record<string, string | undefined> = {
  "Demand (L/s)": "Inlet flow (L/s)",
  "Minimum pressure (m)": "Inlet pressure (m)",
};
const SUMMARY_COLUMNS = 6;

/** With a Minimum pressure and no Inlet pressure, a zone's summary says what its inlet needs. */
async function insertZone(workbook: Workbook): Promise<Address> {
  const name = `${LINKED_NODE} zone`;
  const about = `The main's node "${LINKED_NODE}" takes its flow and its pressure from this zone.`;
  const { verdict } = await insertSubmain(
    workbook,
    { name, title: name, about, rows: HOME_ZONE },
    {
      minimumPressure: { text: "28", unit: "m" },
      inletElevation: { text: "28", unit: "m" },
    },
  );
  return verdict;
}

/**
 * A figure is looked up by its heading, so that a change of units gives an error and no wrong number.
 * So does a zone that has outgrown its live results.
 */
async function linkedNodes(workbook: Workbook, { sheet, ...verdict }: Address): Promise<Entry[][]> {
  const [{ calls }] = liveBlocks(await readGrid(workbook, sheet), sheet);
  const summary = spellRegion({ sheet, area: areaAt(calls[1].at, 2, SUMMARY_COLUMNS) }, "");
  const isBehind = `COUNTIF(${spellRegion({ sheet, area: areaAt(verdict) }, "")},"check: *")`;
  const linked = (cell: Entry, column: number): Entry => {
    const heading = LINKS[String(MAIN_NODES[0][column])];
    const formula = `=IF(${isBehind},NA(),HLOOKUP(${literal(heading ?? "")},${summary},2,FALSE))`;
    return heading ? { formula } : cell;
  };
  return MAIN_NODES.map((row) => (row[0] === LINKED_NODE ? row.map(linked) : row));
}

/** A pumped main, and one of its zones. */
export async function insertMainExample(workbook: Workbook): Promise<Design> {
  const tables = { pipes: MAIN_PIPES, nodes: MAIN_NODES, curves: MAIN_CURVES };
  const main = {
    ...tables,
    name: "Main",
    about: {
      pipes:
        'An invented scheme, shown in its worst shift. To have a pipe sized, clear it and choose "Size the pipes".',
      nodes: `A blank Shift means always, and a dash a head that is not fixed. "${LINKED_NODE}" follows its zone.`,
      curves: "These figures are invented.",
    },
    nodes: await linkedNodes(workbook, await insertZone(workbook)),
    values: {
      minimumPressure: { text: "25", unit: "m" },
      maxVelocity: { text: "1.5", unit: "m/s" },
    },
  };
  return insertMain(workbook, main, tables);
}

export function insertRingMain(workbook: Workbook): Promise<Design> {
  const tables = { pipes: EXAMPLE_PIPES, nodes: EXAMPLE_NODES };
  const about = {
    pipes: "An invented ring main. It needs no list of loops, and no guesses.",
    nodes: "A dash means that a head is not fixed.",
  };
  return insertMain(workbook, { ...tables, name: "Ring main", about, values: {} }, tables);
}
