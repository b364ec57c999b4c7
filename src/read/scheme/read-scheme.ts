import { quote } from "../../cells/cell.js";
import { InputError } from "../../cells/input-error.js";
import { didYouMean, listOf } from "../../cells/words.js";
import { atItsMinimum } from "../../engine/judge/zone-needs.js";
import { isToBeChosen, type Link, type UnsizedPipe } from "../../engine/model/network.js";
import type { Scheme } from "../../engine/model/scheme.js";
import { hasPipe, type Section, type UnsizedSection } from "../../engine/model/zone.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { Table } from "../../tables/rows/table.js";
import type { SettingKey } from "../../tables/settings/setting-list.js";
import type { FeedRow } from "../network/feeds.js";
import {
  NETWORK_SETTINGS,
  readMain,
  readMainToSize,
  type TabledMain,
} from "../network/read-network.js";
import { passOverOutside } from "../network/read-pipes.js";
import { doubtNominalDiameters } from "../nominal-diameters.js";
import { hasBore } from "../read-bore.js";
import { refuseTooManyEmitters } from "../submain/emitter-limit.js";
import { readSection, readZones, type Submains } from "../submain/read-submains.js";
import type { ReadPart } from "../submain/read-zone.js";
import type { SectionKey } from "../submain/section-columns.js";
import { SUBMAIN_SETTINGS } from "../submain/zone-settings.js";
import { ZONES_SCHEMA } from "./zone-columns.js";

export const SCHEME_SETTINGS: readonly SettingKey[] = [
  ...new Set([...SUBMAIN_SETTINGS, ...NETWORK_SETTINGS]),
];

type AnyLink = Link | UnsizedPipe;

/** A scheme, with its tables. The engine's own has none of their rows. */
export interface TabledScheme<Part = Link, Reach extends UnsizedSection = Section> {
  main: TabledMain<Part>;
  submains: Submains<Reach>;
  scheme: Scheme<Part, Reach>;
}

/** Case and spacing do not matter in a zone's name, unless they alone tell two zones apart. */
const isAlike = (a: string, b: string): boolean =>
  a.toLowerCase().replace(/\s/g, "") === b.toLowerCase().replace(/\s/g, "");

function indexAmong(names: readonly (string | undefined)[], wanted: string): number {
  return names.includes(wanted)
    ? names.indexOf(wanted)
    : names.findIndex((name) => name !== undefined && isAlike(name, wanted));
}

function readZonesTable(reading: Reading, isSizing: boolean): Table<SectionKey> {
  const table = reading.table("zones", ZONES_SCHEMA);
  const lacks = (...keys: SectionKey[]): boolean => keys.every((key) => !table.columns[key]);
  const refuse = (text: string): never => {
    throw new InputError(`${table.source.name}: no column is headed ${text}`);
  };
  if (lacks("outflow", "flow") && !reading.source("laterals"))
    refuse('"Outflow" or "Flow". Add one, or give a table of laterals.');
  if (lacks("diameter", "pipe", "outside") && !isSizing)
    refuse('"Diameter" or "Pipe". Add one, or have the pipes sized.');
  doubtNominalDiameters(table);
  return table;
}

/** Gives each feed its zone's index, and doubts each zone that has none. */
function connect(
  { nodes, nodeTable }: TabledMain<AnyLink>,
  { zones }: Submains<UnsizedSection>,
): void {
  const names = zones.map(({ name }) => name);
  const feeders = new Map<number, string>();
  for (const [at, { id, feed }] of nodes.entries()) {
    if (!feed) continue;
    const row = nodeTable.rows[at] as FeedRow;
    const typed = row.requiredText("feeds");
    feed.zone = indexAmong(names, typed);
    const known = didYouMean(typed, names) ?? `The zones are ${listOf(names.map(quote))}.`;
    if (feed.zone < 0)
      row.fail("feeds", `there is no zone ${quote(typed)}. ${known} A node feeds one zone.`);
    if (feeders.has(feed.zone))
      row.fail(
        "feeds",
        `node "${feeders.get(feed.zone)}" feeds this zone already, and a zone has one inlet. For a second like it, copy its rows under another name.`,
      );
    feeders.set(feed.zone, id);
  }
  for (const { name, rows } of zones.filter((_, at) => !feeders.has(at)))
    rows[0].doubt(
      "zone",
      "no node feeds this zone, so it was not solved, and drew nothing. Name it in the Zone column of the nodes, or delete its rows.",
      name,
    );
}

/** A pump, a regulator or a size can be chosen only for a zone that says what it needs. */
function requireMinimums(
  { main, submains }: TabledScheme<AnyLink, UnsizedSection>,
  isSizing: boolean,
): void {
  const isPumpChosen = main.links.some(isToBeChosen);
  for (const { feed } of main.nodes) {
    const zone = feed && submains.zones[feed.zone];
    const chosen = isSizing
      ? "pipes"
      : isPumpChosen
        ? "pump"
        : feed?.regulator === "auto" && "regulator's setting";
    if (zone && chosen && !atItsMinimum(zone))
      throw new InputError(
        `${zone.place}: it has no Minimum pressure, for which the ${chosen} could be chosen. Give one as a setting, or in a column of the zones.`,
      );
  }
}

function readWith<Part extends AnyLink, Reach extends UnsizedSection>(
  reading: Reading,
  main: TabledMain<Part>,
  readPart: ReadPart<Reach>,
): TabledScheme<Part, Reach> {
  const isSizing = reading.source("sizes") !== undefined;
  const fed = main.nodes.map(
    ({ feed }, at) => feed && (main.nodeTable.rows[at] as FeedRow).text("feeds"),
  );
  const submains = readZones(reading, readZonesTable(reading, isSizing), readPart, {
    catalogue: main.catalogue,
    pricing: main.pricing,
    levelOf: (zone) => main.nodes[indexAmong(fed, zone)]?.elevation,
  });
  connect(main, submains);

  const zones = submains.zones.map(
    ({ name, sections, inletElevation, fluid, law, outlets, flush, limits, ...zone }) => ({
      ...{ name, sections, inletElevation, fluid, law, outlets, flush },
      minimumPressure: zone.minimumPressure,
      waterNeed: zone.waterNeed,
      // At rest its valve is shut.
      limits: { ...limits, outletsNeverClose: true, surge: false },
    }),
  );
  const { links, nodes, shifts, energy, viscosity, density, temperature } = main;
  // A Water need may be given by zone alone.
  const hours = main.limits.hours ?? zones.find(({ limits }) => limits.hours)?.limits.hours;
  const limits = { ...main.limits, hours };
  for (const zone of zones) zone.limits.hours = hours;
  const scheme = {
    main: { links, nodes, shifts, limits, energy, viscosity, density, temperature },
    zones,
  };
  const inEachShift = nodes.flatMap(({ feed, shifts: own = shifts }) =>
    feed ? [...own].flatMap(() => zones[feed.zone].sections) : [],
  );
  refuseTooManyEmitters(
    inEachShift.flatMap(({ laterals = [] }) => laterals),
    `${submains.table.source.name}, counting each zone in each of its shifts`,
  );

  // The main's flows are the zones', unless it has Demands of its own.
  const [{ layout }] = main.nodeTable.rows;
  const hasFlows = layout.columns.demand ?? layout.columns.emitterFlow;
  const units = hasFlows ? main.units : { ...main.units, flow: submains.units.flow };
  const tabled = { main: { ...main, limits, units }, submains, scheme };
  requireMinimums(tabled, isSizing);
  return tabled;
}

export const readScheme = (reading: Reading): TabledScheme =>
  readWith(reading, readMain(reading), readSection);

/** A section that has a pipe keeps it. */
const readSectionToSize: ReadPart<UnsizedSection> = (reach, row, zone) => {
  if (!hasPipe(reach)) return reach;
  if (hasBore(row)) return { ...reach, kept: readSection(reach, row, zone) };
  passOverOutside(row);
  return reach;
};

export const readSchemeToSize = (reading: Reading): TabledScheme<AnyLink, UnsizedSection> =>
  readWith(reading, readMainToSize(reading), readSectionToSize);
