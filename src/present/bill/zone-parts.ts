import { hasOutlet, hasPipe, type Section } from "../../engine/model/zone.js";
import type { Submains } from "../../read/submain/read-submains.js";
import type { TabledZone } from "../../read/submain/read-zone.js";
import { UNITS } from "../../units/units.js";
import {
  equipmentParts,
  fittingPart,
  lateralParts,
  pipePart,
  reducerParts,
  type BillPart,
} from "./parts.js";

/** All that some zones are built from. */
export function partsOfZones(
  zones: readonly Pick<TabledZone, "sections" | "rows">[],
  given: Omit<Submains, "zones">,
): BillPart[] {
  const { lateralRows, emitterUnit = UNITS.lh } = given;
  const inSections = zones.flatMap(({ sections, rows }) => {
    let before: Section | undefined;
    return sections.flatMap((section, at) => {
      const parts = equipmentParts(section.equipment?.names ?? [], rows[at]);
      if (hasOutlet(section)) parts.push(fittingPart("Take-offs", section.outletCount));
      if (!hasPipe(section)) return parts;
      parts.push(
        pipePart(section, rows[at], given),
        ...reducerParts(before ?? section, section, given),
      );
      before = section;
      return parts;
    });
  });
  const laterals = zones.flatMap(({ sections }) => sections.flatMap((each) => each.laterals ?? []));
  return [...inSections, ...lateralParts(laterals, lateralRows, { ...given, emitterUnit })];
}
