import { readWall } from "../../catalogue/pipe-columns.js";
import type { SectionRow } from "../../catalogue/section-columns.js";
import { atPlace } from "../../input-error.js";
import type { Settings } from "../../tables/settings/settings.js";
import { knowsPressure, type Reach, type Section, type Supply, type Zone } from "../zone.js";
import { conditionsOf } from "./conditions.js";
import { readOutflows } from "./flows.js";
import { readInletLevel, type ZoneRows } from "./inlet.js";
import { readLengths } from "./lengths.js";

export interface TabledZone<Part extends Reach = Section> extends Zone<Part> {
  /** Each section's row in the source. */
  rows: number[];
  /** How messages refer to it. */
  place: string;
  settings: Settings;
  /** What was taken for granted, which the results must state. */
  assumptions: string[];
}

export const PRESSURES_UNCHECKED = "No pressure is given, so pressures are not checked.";

/** What a zone's rows are read with. */
interface ZoneContext extends ZoneRows {
  name: string;
  place: string;
  settings: Settings;
  findsInlet: boolean;
  /** The last row of the zone above. */
  before?: SectionRow;
}

/** Completes a row's reach with what else this job needs from it. */
export type ReadPart<Part> = (
  reach: Reach,
  row: SectionRow,
  zone: Supply,
  assumptions: Set<string>,
) => Part;

export function readZone<Part extends Reach>(
  context: ZoneContext,
  readPart: ReadPart<Part>,
): TabledZone<Part> {
  const { name, place, settings, inlet, sections: rows } = context;
  const conditions = atPlace(
    () => place,
    () => conditionsOf(settings, context.findsInlet),
  );
  const assumptions = new Set<string>();
  const statedInlet = readInletLevel(inlet, settings.inletElevation, name);
  const hasLevels = rows.some((row) => row.peek("elevation") !== null);
  const lengths = readLengths(rows, inlet, context.before, name);
  const outflows = readOutflows(rows, inlet, name);

  const sections = rows.map((row, at) => {
    const reach = {
      name: (row.has("section") && row.text("section")) || String(at + 1),
      length: lengths[at],
      minorK: row.number("minorK") ?? 0,
      elevation: hasLevels ? row.requiredNumber("elevation") : (statedInlet ?? 0),
      outflow: outflows[at],
      ...readWall(row, settings),
    };
    return readPart(reach, row, conditions, assumptions);
  });

  if (!knowsPressure(conditions)) assumptions.add(PRESSURES_UNCHECKED);
  else if (!hasLevels) assumptions.add("The ground is taken as level.");
  else if (statedInlet === undefined)
    assumptions.add("The inlet is taken as level with the first outlet.");
  if (settings.method && settings.method.id !== "colebrook")
    assumptions.add(`Friction is by ${settings.method.label}, an approximation.`);
  return {
    ...conditions,
    name,
    place,
    sections,
    inletElevation: statedInlet ?? sections[0].elevation,
    rows: rows.map((row) => row.index),
    settings,
    assumptions: [...assumptions],
  };
}
