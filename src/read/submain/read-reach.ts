import { ifItLoses } from "../../engine/model/equipment.js";
import { hasPipe, isDrawnFrom, type UnsizedSection } from "../../engine/model/zone.js";
import { fluidOf, type Settings } from "../../tables/settings/settings.js";
import { toSI } from "../../units/units.js";
import { byItself, doubtMissingLength, hasFigure, readEquipment } from "../equipment-columns.js";
import { readWall } from "../pipe-columns.js";
import { readPressure } from "../pressure.js";
import { hasBore } from "../read-bore.js";
import { readOutletCount } from "./outlet-counts.js";
import type { SectionRow } from "./section-columns.js";

/** A 0 is what a formula leaves for a blank. */
function readOwnMinimum(row: SectionRow, density: number): number | undefined {
  row.text("minimumPressure");
  return hasFigure(row, "minimumPressure")
    ? readPressure(row, "minimumPressure", density)
    : undefined;
}

/** A riser is often typed once for a whole line, where a blank means none. */
export function doubtLoneRiser(rows: SectionRow[], sections: UnsizedSection[], zone: string): void {
  const [first, ...others] = rows.filter((_, at) => isDrawnFrom(sections[at]));
  if (others.length === 0 || !hasFigure(first, "riser") || others.some((row) => row.has("riser")))
    return;
  const text =
    'this was applied only to its own row. Give each row\'s, which may be "0 m", or give it as the setting Riser.';
  first.doubt("riser", text, zone);
}

/**
 * All of a section but its bore.
 * @param number its name, if it has no other
 * @param known what was worked out from the zone's rows together
 */
export function readReach(
  row: SectionRow,
  number: string,
  known: Pick<UnsizedSection, "length" | "elevation" | "outflow" | "laterals" | "area">,
  { settings, hasOwnMinimums }: { settings: Settings; hasOwnMinimums: boolean },
): UnsizedSection {
  const { density } = fluidOf(settings);
  const given = row.has("section") ? row.text("section") : undefined;
  const name = given || number;
  const riser = row.has("riser") ? row.number("riser") : settings.riser && toSI(settings.riser);
  const reach = {
    name,
    ...known,
    minorK: row.number("minorK") ?? 0,
    outletCount: readOutletCount(row, known.outflow),
    riser: (isDrawnFrom(known) && riser) || undefined,
    minimumPressure: hasOwnMinimums ? readOwnMinimum(row, density) : undefined,
    equipment: ifItLoses(readEquipment(row, density, name)),
  };
  if (hasPipe(reach)) return Object.assign(reach, readWall(row, settings));
  if (row.column("length")) doubtMissingLength(row, hasBore(row) || isDrawnFrom(reach));
  return { ...reach, equipment: byItself(row, reach.equipment, given) };
}
