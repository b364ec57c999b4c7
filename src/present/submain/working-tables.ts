import { followsPressure, hasOutlet, hasPipe, type Section } from "../../engine/model/zone.js";
import { outletPressure, type SolvedSection } from "../../engine/solve/line/solve-zone.js";
import { headOfPressure } from "../../hydraulics/water.js";
import {
  boreColumn,
  fixed,
  given,
  ifAny,
  notesWithFaults,
  numberColumn,
  pressureColumns,
  tabulate,
  textColumn,
  withFailing,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { pipeNameOf } from "../bill/parts.js";
import { equipmentColumns } from "../equipment.js";
import { ifPiped, notesAt, type SubmainOutcome, type ZoneOutcome } from "./outcome.js";
import { densityOf } from "./result-tables.js";

// The tables from which a zone can be built, and worked again by hand.

/** One kind of pipe, from here to there. */
interface Run {
  zone: ZoneOutcome;
  start: number;
  length: number;
  sections: SolvedSection[];
  faults: Set<string>;
}

function pipeRunsOf(zone: ZoneOutcome): Run[] {
  const isSamePipe = (a: Section, b: Section): boolean =>
    a.diameter === b.diameter &&
    a.product?.name === b.product?.name &&
    a.rating === b.rating &&
    hasPipe(b);
  const runs: Run[] = [];
  let distance = 0;
  zone.sections.forEach((solved, index) => {
    if (index === 0 || !isSamePipe(solved.section, zone.sections[index - 1].section))
      runs.push({ zone, start: distance, length: 0, sections: [], faults: new Set() });
    const run = runs[runs.length - 1];
    run.sections.push(solved);
    run.length += solved.section.length;
    for (const fault of notesAt(zone, index).faults) run.faults.add(fault);
    distance += solved.section.length;
  });
  return runs;
}

function spanOf({ sections }: Run): string {
  const [first, last] = [sections[0], sections[sections.length - 1]];
  return first === last ? first.section.name : `${first.section.name} to ${last.section.name}`;
}

export function runsTable(outcome: SubmainOutcome, zones: readonly ZoneOutcome[]): ResultTable {
  const { units, pressureUnit } = outcome;
  const runs = zones.flatMap(pipeRunsOf);
  const pipeOf = (run: Run): Section => run.sections[0].section;
  const density = (run: Run): number => densityOf(run.zone);
  const ratingOf = (run: Run): number | undefined => {
    const rating = pipeOf(run).rating ?? pipeOf(run).equipment?.rating;
    return rating && headOfPressure(rating, density(run));
  };
  const fails = (run: Run): boolean => run.faults.size > 0;
  const table = tabulate("Schedule of runs", runs, [
    zones.length > 1 && textColumn("Zone", (run) => run.zone.zone.name),
    textColumn(
      "Pipe",
      (run) =>
        ifPiped(pipeOf(run), pipeNameOf(pipeOf(run), outcome)) ??
        pipeOf(run).equipment?.names.join(", "),
    ),
    textColumn("Sections", spanOf),
    numberColumn("From", units.length, 1, (run) => run.start),
    numberColumn("To", units.length, 1, (run) => run.start + run.length),
    numberColumn("Length", units.length, 1, (run) => run.length),
    numberColumn("Flow in", units.flow, 2, (run) => run.sections[0].flow),
    numberColumn("Top velocity", units.velocity, 2, (run) =>
      ifPiped(
        pipeOf(run),
        run.sections.reduce((top, { velocity }) => Math.max(top, velocity), 0),
      ),
    ),
    runs.some(ratingOf) && numberColumn("Rating", pressureUnit, 1, ratingOf, density),
    runs.some(fails) && textColumn("Notes", (run) => notesWithFaults([...run.faults], [])),
  ]);
  return withFailing(table, runs, fails);
}

/** A section's downstream end, or the inlet. */
interface Station extends Partial<SolvedSection> {
  zone: ZoneOutcome;
  /** Only where it has a riser. */
  outletPressure?: number;
  faults: string[];
  notes: string[];
}

function stationsOf(zone: ZoneOutcome): Station[] {
  const { minPressure, maxPressure, pressureVariation = 0 } = zone.summary;
  const hasExtremes = !zone.laterals && pressureVariation > 0;
  const outletAt = (wanted?: number): number =>
    zone.sections.findIndex(
      (solved) => hasExtremes && hasOutlet(solved.section) && outletPressure(solved) === wanted,
    );
  const [lowest, highest] = [outletAt(minPressure), outletAt(maxPressure)];
  const ends = zone.sections.map((solved, index): Station => {
    const { faults, notes } = notesAt(zone, index);
    if (index === lowest || index === highest) notes.push(index === lowest ? "lowest" : "highest");
    return {
      ...solved,
      zone,
      outletPressure: solved.section.riser && outletPressure(solved),
      faults,
      notes,
    };
  });
  return [{ zone, pressure: zone.inletPressure, faults: [], notes: [] }, ...ends];
}

export function workingTable(outcome: SubmainOutcome, zones: readonly ZoneOutcome[]): ResultTable {
  const { units, pressureUnit } = outcome;
  const stations = zones.flatMap(stationsOf);
  const roughnessOf = ({ section }: Station): number | undefined =>
    section?.hazenC === undefined ? ifPiped(section, section?.roughness) : undefined;
  const lossByKv = ({ section, flow = 0 }: Station): number | undefined =>
    section?.equipment?.resistance ? section.equipment.resistance * flow ** 2 : undefined;
  const isRated = zones.some(({ zone }) => zone.outlets);
  const isWorkedOut = zones.some(({ zone }) => followsPressure(zone));
  const hasTakeOffs = zones.some(({ zone, laterals }) => laterals && zone.sections.some(hasOutlet));
  const pressure = pressureColumns<Station>(pressureUnit, 3, (at) => densityOf(at.zone));
  const levelOf = (at: Station): number => at.section?.elevation ?? at.zone.zone.inletElevation;
  const outflow = numberColumn(
    "Outflow",
    units.flow,
    isWorkedOut ? 3 : 2,
    (at: Station) => at.outflow,
  );
  const entered = isRated ? "Rated outflow" : "Take-off";
  const table = tabulate<Station>("Sections", stations, [
    zones.length > 1 && textColumn("Zone", (at) => at.zone.zone.name),
    textColumn("Section", (at) => at.section?.name ?? "Inlet"),
    given(numberColumn("Length", units.length, 1, (at) => at.section?.length)),
    given(numberColumn("Elevation", units.length, 2, levelOf)),
    given(boreColumn("Bore", units.diameter, 1, (at) => ifPiped(at.section, at.section?.diameter))),
    ifAny(stations, given(boreColumn("Roughness", units.diameter, 3, roughnessOf))),
    ifAny(stations, given(numberColumn("C", UNITS.none, 0, (at) => at.section?.hazenC))),
    given(numberColumn("Minor K", UNITS.none, 1, (at) => at.section?.minorK)),
    ...equipmentColumns(stations, units, (at) => ({
      equipment: at.section?.equipment,
      density: densityOf(at.zone),
    })),
    ifAny(
      stations,
      numberColumn("Outlets", UNITS.none, 0, (at) => at.section?.outletCount),
    ),
    ifAny(stations, given(numberColumn("Riser", units.length, 2, (at) => at.section?.riser))),
    ifAny(
      stations,
      pressure("Minimum", (at) => at.section?.minimumPressure),
    ),
    (isRated || hasTakeOffs) &&
      given(numberColumn(entered, units.flow, 2, (at) => at.section?.outflow)),
    isWorkedOut ? outflow : given(outflow),
    numberColumn("Flow", units.flow, 2, (at) => at.flow),
    numberColumn("Velocity", units.velocity, 2, (at) => ifPiped(at.section, at.velocity)),
    numberColumn("Re", UNITS.none, 0, (at) => ifPiped(at.section, at.reynolds)),
    numberColumn("f", UNITS.none, 5, (at) => at.frictionFactor),
    numberColumn("Friction loss", units.length, 3, (at) => at.frictionLoss),
    fixed(numberColumn("Minor loss", units.length, 3, (at) => at.minorLoss)),
    ifAny(stations, numberColumn("Loss by Kv", units.length, 3, lossByKv)),
    pressure("Pressure", (at) => at.pressure),
    ifAny(
      stations,
      pressure("Outlet pressure", (at) => at.outletPressure),
    ),
    textColumn("Notes", ({ faults, notes }) => notesWithFaults(faults, notes)),
  ]);
  return withFailing(table, stations, ({ faults }) => faults.length > 0);
}
