import { InputError } from "../../cells/input-error.js";
import { listOf } from "../../cells/words.js";
import { fixedHeadsOf, reachedFrom } from "../../engine/model/connections.js";
import { USUAL_LIMITS } from "../../engine/model/limits.js";
import {
  heldNode,
  isToBeChosen,
  isValve,
  type Joint,
  type Link,
  type Main,
  type Network,
  type NetworkNode,
  type NetworkPipe,
  type UnsizedPipe,
} from "../../engine/model/network.js";
import type { CataloguePipe } from "../../engine/model/pipe.js";
import { means } from "../../tables/languages/vocabulary.js";
import type { Reading } from "../../tables/reading/reading.js";
import { unitOf, type Table } from "../../tables/rows/table.js";
import type { Schema } from "../../tables/schema.js";
import {
  COMMON_SETTINGS,
  ENERGY_SETTINGS,
  LIMIT_SETTINGS,
  type SettingKey,
} from "../../tables/settings/setting-list.js";
import { fluidOf, readSetting } from "../../tables/settings/settings.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { toSI, UNITS, type Unit } from "../../units/units.js";
import { givenLimits } from "../limits.js";
import { pipeFinder, readCatalogue } from "../named-pipes.js";
import { readPricing, type Pricing } from "../prices.js";
import { readSizes } from "../sizes.js";
import {
  PIPES_SCHEMA,
  readPipesTable,
  UNSIZED_PIPES_SCHEMA,
  type LinkKey,
} from "./link-columns.js";
import { peekEnds } from "./link-ends.js";
import { NODES_SCHEMA, type NodeKey, type NodeRow } from "./node-columns.js";
import { checkPumpToChoose, giveEfficiencies, readEnergy } from "./pumping.js";
import { readLinks, type NoPipe } from "./read-links.js";
import { doubtIdleLimits, readNodes } from "./read-nodes.js";
import { readNetworkPipe, readPipeToSize, type PipeReader } from "./read-pipes.js";
import { findShift, readShifts } from "./read-shifts.js";

export const FRICTION_SETTINGS: readonly SettingKey[] = [
  "roughness",
  "hazenC",
  "temperature",
  "viscosity",
  ...COMMON_SETTINGS,
];

export const NETWORK_SETTINGS: readonly SettingKey[] = [
  "minimumPressure",
  "maxVelocity",
  ...LIMIT_SETTINGS,
  "exponent",
  "riser",
  "shift",
  "wastage",
  ...ENERGY_SETTINGS,
  ...FRICTION_SETTINGS,
];

/** A network, with all that its tables and settings say of how it runs. */
export interface TabledMain<Part = Link> extends Main<Part> {
  /** A row for each link. */
  table: Table<LinkKey>;
  /** A row for each node. */
  nodeTable: Table<NodeKey>;
  /** Those that are on offer, if it is to be sized. */
  sizes: CataloguePipe[];
  /** The user's own pipes, with any among the sizes. */
  catalogue: CataloguePipe[];
  pricing: Pricing;
  /** Some of its Demands seem to stand for zones, which only a scheme would check. */
  hasZonesBeyond: boolean;
  /** The shift that the tables are to show, if not the worst. */
  chosenShift?: string;
  units: UnitSystem;
  /** For sentences: that in which the minimum was given. */
  pressureUnit: Unit;
}

/** A node that no link reaches, open or closed, is a slip in the tables. */
function requireSupply(network: Network<Joint>): void {
  const quoted = network.nodes.map(({ id }) => `"${id}"`);
  const reached = reachedFrom(network, fixedHeadsOf(network), () => true);
  if (reached.size === 0)
    throw new InputError(
      `No node has a fixed head. Enter a Head or a Supply pressure for the source, at one of ${listOf(quoted, "or", 4)}.`,
    );
  const apart = quoted.filter((_, node) => !reached.has(node));
  if (apart.length > 0)
    throw new InputError(
      `No pipes connect ${listOf(apart)} to a fixed head. Add the missing pipe, or remove the nodes.`,
    );
}

function unitsOfTables(pipes: Table<LinkKey>, { columns }: Table<NodeKey>): UnitSystem {
  const length = unitOf(pipes, "length") ?? UNITS.m;
  const flow =
    (columns.demand ?? columns.emitterFlow)?.unit ?? (length === UNITS.ft ? UNITS.gpm : UNITS.ls);
  return systemOfColumns(flow, length, pipes.columns.diameter?.unit);
}

/** Such a node has its zone's name, or the pressure that its zone needs. */
function standForZones({ parts }: Table<NodeKey>, nodes: readonly NetworkNode[]): boolean {
  const isNamed = parts.some(({ unread }) => unread.some(({ heading }) => means(heading, "Zone")));
  return (
    isNamed ||
    nodes.some(({ demand, minimumPressure, feed }) => demand > 0 && minimumPressure && !feed)
  );
}

function readNetwork<Pipe extends NetworkPipe | UnsizedPipe>(
  reading: Reading,
  schema: Schema<LinkKey>,
  readPipe: PipeReader<Pipe>,
): TabledMain<Pipe | NoPipe> {
  const table = readPipesTable(reading, schema);
  // A node that a pipe reaches is a node, even if it is called Max or Total.
  const ends = new Set(table.rows.flatMap(peekEnds));
  const isReached = (row: NodeRow): boolean => ends.has(String(row.peek("id")).trim());
  const nodeTable = reading.table("nodes", NODES_SCHEMA, isReached);
  const own = unitsOfTables(table, nodeTable);
  const settings = reading.settingsIn(own)();
  const fluid = fluidOf(settings);
  const { minimumPressure } = settings;

  const units = reading.resultUnits ?? own;
  const catalogue = readCatalogue(reading, units);
  const pricing = readPricing(reading, settings, units);
  const sizes = reading.source("sizes") ? readSizes(reading, { catalogue, pricing, units }) : [];
  const named = [...sizes.filter(({ isOwn }) => isOwn), ...catalogue];
  const links = readLinks(reading, [table, nodeTable], settings, readPipe, pipeFinder(named));
  giveEfficiencies(links, settings);
  const { names: shifts, ofRows } = readShifts(nodeTable.rows);
  const nodes = readNodes(nodeTable, links, settings);
  nodes.forEach((node, index) => (node.shifts = ofRows[index]));
  for (const [index, link] of (links as Link[]).entries()) {
    if (isValve(link, "PRV", "PSV") && nodes[heldNode(link)].head !== undefined)
      table.rows[index].fail(
        link.type === "PRV" ? "to" : "from",
        `a ${link.type} cannot hold a fixed head. Put a pipe between them.`,
      );
  }
  doubtIdleLimits(nodeTable.rows, nodes, minimumPressure !== undefined);
  requireSupply({ links, nodes, ...fluid });

  const main = {
    table,
    nodeTable,
    sizes,
    catalogue: named,
    pricing,
    hasZonesBeyond: standForZones(nodeTable, nodes),
    energy: readEnergy(reading, settings, links),
    links,
    nodes,
    shifts,
    chosenShift: readSetting(reading.settings.shift, (cell) => findShift(cell, shifts)),
    limits: {
      ...givenLimits(settings, reading.isIgnored),
      minimumPressure: minimumPressure && toSI(minimumPressure, fluid.density),
    },
    ...fluid,
    units,
    pressureUnit: minimumPressure?.unit ?? unitOf(nodeTable, "minimumPressure") ?? units.length,
  };
  checkPumpToChoose(main, table.rows);
  return main;
}

export const readMain = (reading: Reading): TabledMain =>
  readNetwork(reading, PIPES_SCHEMA, readNetworkPipe);

export function readMainToSize(reading: Reading): TabledMain<Link | UnsizedPipe> {
  const main = readNetwork(reading, UNSIZED_PIPES_SCHEMA, readPipeToSize);
  const isUnpriced = main.sizes.some(({ price }) => price === undefined);
  if (main.energy && isUnpriced && main.links.some(isToBeChosen))
    throw new InputError(
      "The sizes have no prices, so pipe cannot be weighed against energy. Enter their prices, or clear the Energy price.",
    );
  const { velocity = USUAL_LIMITS.velocity } = main.limits;
  return { ...main, limits: { ...main.limits, velocity } };
}
