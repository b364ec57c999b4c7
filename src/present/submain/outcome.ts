import type { CostBasis } from "../../catalogue/offers.js";
import { addTo } from "../../cells/groups.js";
import { InputError } from "../../cells/input-error.js";
import type { Fault } from "../../engine/checks/check.js";
import { fails } from "../../engine/checks/judge.js";
import type { Ref } from "../../engine/checks/state.js";
import type { CheckedZone } from "../../engine/judge/check-zone.js";
import { unlessRefused, type Reason } from "../../engine/model/refusal.js";
import {
  hasPipe,
  isBlock,
  isDrawnFrom,
  knowsPressure,
  type Conditions,
  type Section,
  type UnsizedSection,
} from "../../engine/model/zone.js";
import type { ZoneSizing } from "../../engine/size/line/size-zone.js";
import { outletPressure, type SolvedSection } from "../../engine/solve/line/solve-zone.js";
import { doubtBlankWalls } from "../../read/blank-walls.js";
import type { Submains } from "../../read/submain/read-submains.js";
import type { TabledZone } from "../../read/submain/read-zone.js";
import type { Bill } from "../../reports/bill.js";
import { verdictOf, type Accounted, type Verdict } from "../../tables/account/account.js";
import type { Row } from "../../tables/rows/row.js";
import { billOf } from "../bill/parts.js";
import { partsOfZones } from "../bill/zone-parts.js";
import { doubtsIn, notesOn, notesOnFlow, type ShownIn } from "../faults.js";
import { omissionsAcross, type Omission } from "../unchecked.js";

export interface ZoneOutcome extends CheckedZone<TabledZone> {
  failures: Fault[];
  /** By the index of each section. The first has the inlet's. */
  failuresAt: ReadonlyMap<number, Fault[]>;
  /** Present if the pipes were chosen by sizing. */
  sizing?: ZoneSizing;
}

/** A solved or sized table. */
export interface SolvedSubmains extends Omit<Submains, "zones"> {
  zones: ZoneOutcome[];
  costBasis?: CostBasis;
  bill: Bill;
}

/** The functions, the pane and the command line all show this. */
export type SubmainOutcome = Accounted<SolvedSubmains>;

export const shownInZone = (
  { fluid }: Conditions,
  { units, pressureUnit }: Omit<ShownIn, "density">,
): ShownIn => ({ ...fluid, units, pressureUnit });

function refusalInWords(reason: Reason, zone: TabledZone<UnsizedSection>): string {
  const place = `Zone "${zone.name}"`;
  if (reason.kind === "too many sections")
    return `${place} has too many sections to size. Join sections, offer fewer sizes, or split the zone.`;
  if (reason.kind === "no friction factor") {
    const pipe = reason.product ? ` in ${reason.product}` : "";
    return `${place}, section "${zone.sections[reason.section].name}"${pipe}: the Method gives no value for this pipe. Use colebrook.`;
  }
  return isBlock(zone)
    ? `${place} does not converge. Check the laterals' bores, flows and units and the Method, or shorten the laterals.`
    : `${place} does not converge. Check the outflows, the Rated pressure and the Method, or shorten a line whose far end runs dry.`;
}

export function refuseZone(reason: Reason, zone: TabledZone<UnsizedSection>): never {
  throw new InputError(refusalInWords(reason, zone));
}

const sectionAt = ({ index }: Ref): number => Math.max(0, index);

export function zoneOutcome(checked: CheckedZone<TabledZone>): ZoneOutcome {
  const failures = checked.faults.filter(fails);
  const failuresAt = new Map<number, Fault[]>();
  for (const fault of failures) addTo(failuresAt, sectionAt(fault.at), fault);
  return { ...checked, failures, failuresAt };
}

/** Tells the account of the doubts about some zones. */
export function doubtZones(zones: readonly ZoneOutcome[], given: Omit<ShownIn, "density">): void {
  for (const { zone, faults } of zones)
    for (const { fault, column, text } of doubtsIn(faults, shownInZone(zone, given), "section"))
      (zone.rows[sectionAt(fault.at)] as Row<string>).doubt(column, text, zone.name);
  doubtBlankWalls(
    zones.flatMap(({ zone, sections }) =>
      sections.flatMap(({ section: pipe, flow }, at) =>
        hasPipe(pipe) ? { row: zone.rows[at], pipe, flow, viscosity: zone.fluid.viscosity } : [],
      ),
    ),
  );
}

/** Has the engine work each zone, and tells the account of its doubts. */
export function submainsOutcome<Part extends UnsizedSection>(
  given: Submains<Part>,
  work: (zone: TabledZone<Part>) => CheckedZone<TabledZone>,
): SolvedSubmains {
  const zones = given.zones.map((zone) =>
    unlessRefused(
      () => zoneOutcome(work(zone)),
      (reason) => refuseZone(reason, zone),
    ),
  );
  doubtZones(zones, given);
  const parts = partsOfZones(
    zones.map(({ zone }) => zone),
    given,
  );
  return { ...given, zones, bill: billOf(parts, given) };
}

export function resultOfZone(
  { zone, failures }: ZoneOutcome,
  { account }: SubmainOutcome,
): Verdict {
  return verdictOf(failures.length === 0, account, zone.name);
}

/** Equipment by itself has no bore, velocity or roughness to show. */
export const ifPiped = <Figure>(
  section: Section | undefined,
  figure: Figure,
): Figure | undefined => (section && hasPipe(section) ? figure : undefined);

/** The pressure of a section's outlets, or at its laterals' inlets, if it has any. */
export const atRiserTop = (solved: SolvedSection): number | undefined =>
  isDrawnFrom(solved.section) ? outletPressure(solved) : undefined;

export function costOf({ sizing }: ZoneOutcome): number | undefined {
  return sizing?.costs.reduce((sum, cost) => sum + cost, 0);
}

/** The limits that a section breaks, and what else a reader should know of it. */
export function notesAt(
  { failuresAt, sections }: ZoneOutcome,
  index: number,
): Record<"faults" | "notes", string[]> {
  const { section, reynolds } = sections[index];
  return { faults: notesOn(failuresAt.get(index) ?? []), notes: notesOnFlow(section, reynolds) };
}

/** A zone with no pressure says just that, which covers every check on pressure. */
export const omissionsIn = (zones: readonly ZoneOutcome[]): Omission[] =>
  omissionsAcross(
    zones
      .filter(({ zone }) => knowsPressure(zone))
      .map(({ zone, unchecked }) => ({ name: zone.name, unchecked })),
  );
