import { atPlace } from "../../cells/input-error.js";
import {
  knowsPressure,
  type Section,
  type Supply,
  type UnsizedSection,
  type Zone,
} from "../../engine/model/zone.js";
import type { IsIgnored } from "../../tables/settings/ignored.js";
import type { Settings } from "../../tables/settings/settings.js";
import { hasEquipment } from "../equipment-columns.js";
import type { PipeFinder } from "../read-bore.js";
import { readAreas } from "./areas.js";
import { conditionsOf, notesOnMethod } from "./conditions.js";
import { asFed, doubtOtherDatum, doubtOwnInlet } from "./fed-inlet.js";
import { readOutflows, readTakeOffs } from "./flows.js";
import { doubtUnnamedInlet, hasLateral, readInletLevel, type ZoneRows } from "./inlet.js";
import { assumedOf, type Kinds } from "./lateral-kinds.js";
import { readLengths } from "./lengths.js";
import { hasStartLevels, readLevels } from "./levels.js";
import { doubtLoneRiser, readReach } from "./read-reach.js";
import type { SectionRow } from "./section-columns.js";
import { readLaterals } from "./section-laterals.js";

export interface TabledZone<Part extends UnsizedSection = Section> extends Zone<Part> {
  /** One for each section. */
  rows: SectionRow[];
  /** The row that stands for its inlet, if one does. */
  inlet?: SectionRow;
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
  hasOwnMinimums: boolean;
  findPipe: PipeFinder;
  isIgnored: IsIgnored;
  /** Undefined unless the table comes with laterals. */
  kinds?: Kinds;
  /** The last row of the zone above. */
  before?: SectionRow;
  /** In a scheme: the level of its node, if it has one. */
  fed?: { level?: number };
}

/** Completes a row's reach with what else this job needs from it. */
export type ReadPart<Part> = (
  reach: UnsizedSection,
  row: SectionRow,
  zone: { conditions: Supply; assumptions: Set<string>; findPipe: PipeFinder },
) => Part;

export function readZone<Part extends UnsizedSection>(
  context: ZoneContext,
  readPart: ReadPart<Part>,
): TabledZone<Part> {
  const { name, place, settings, inlet, sections: rows, fed } = context;
  const kinds = context.kinds?.(settings);
  const lengths = readLengths(rows, inlet, context.before, name);
  const laterals =
    kinds &&
    rows.map((row, at) =>
      lengths[at] === 0 && hasEquipment(row) && !hasLateral(row) ? [] : readLaterals(row, kinds),
    );
  const lastLateral = laterals?.findLastIndex(({ length }) => length > 0) ?? -1;
  const hasLaterals = lastLateral >= 0;
  const conditions = atPlace(
    () => place,
    () =>
      conditionsOf(fed ? asFed(settings) : settings, context.isIgnored, {
        ...context,
        hasLaterals,
      }),
  );
  const used = laterals?.flat().map(({ kind }) => kind) ?? [];
  const assumptions = new Set(hasLaterals ? assumedOf(used, settings, true) : []);
  const stated = readInletLevel(inlet, settings.inletElevation, name);
  const statedInlet = fed?.level ?? stated;
  if (hasLaterals) doubtUnnamedInlet(inlet, name);
  const [inletLevel, ...levels] = readLevels(rows, lengths, statedInlet, name);
  if (fed?.level !== undefined) {
    const own = { zone: name, first: rows[0], settings, level: fed.level, stated };
    doubtOwnInlet(own);
    doubtOtherDatum(own, levels[0], lengths[0]);
  }
  const outflows = hasLaterals
    ? readTakeOffs(rows, lastLateral, name)
    : readOutflows(rows, inlet, name);

  const known = rows.map((_, at) => ({
    length: lengths[at],
    elevation: levels[at],
    outflow: outflows[at],
    laterals: laterals?.[at],
  }));
  const areas = readAreas(rows, known, context);

  const sections = rows.map((row, at) => {
    const reach = readReach(row, String(at + 1), { ...known[at], area: areas[at] }, context);
    return readPart(reach, row, { conditions, assumptions, findPipe: context.findPipe });
  });
  if (!settings.riser) doubtLoneRiser(rows, sections, name);
  if (sections.filter(({ equipment }) => equipment?.fixedLoss).length > 1)
    assumptions.add(
      "Each section's Fixed loss is in the line, so the outlets beyond it lose it too.",
    );

  const hasLevels =
    hasStartLevels(rows) || rows.some((row) => row.peek("elevation") !== null || row.has("rise"));
  if (!knowsPressure(conditions)) assumptions.add(PRESSURES_UNCHECKED);
  else if (!hasLevels)
    assumptions.add(`The ${hasLaterals ? "submain" : "ground"} is taken as level.`);
  else if (Number.isNaN(inletLevel) || (statedInlet === undefined && !rows[0].column("rise")))
    assumptions.add("The inlet is taken as level with the first outlet.");
  if (context.hasOwnMinimums)
    assumptions.add(
      "An outlet with a Minimum pressure on its row is held to that, in place of the zone's.",
    );
  return {
    ...conditions,
    name,
    place,
    sections,
    inletElevation: Number.isNaN(inletLevel) ? levels[0] : inletLevel,
    rows,
    inlet,
    settings,
    assumptions: [...assumptions, ...notesOnMethod(settings)],
  };
}
