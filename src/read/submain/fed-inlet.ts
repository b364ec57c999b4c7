// In a scheme, a zone's inlet is its node. So what the zone says of its own inlet is not used.

import { rounded } from "../../cells/words.js";
import type { Settings } from "../../tables/settings/settings.js";
import { fromSI, UNITS } from "../../units/units.js";
import type { SectionRow } from "./section-columns.js";

/** Metres. Levels are rounded. */
const ROUNDING = 0.05;
/** Metres. A valve may stand so far over or under its submain. */
const STANDPIPE = 2;

/** The settings with which a fed zone is read. Its pressure is known, though not yet what it is. */
export const asFed = (settings: Settings): Settings => ({
  ...settings,
  inletPressure: { value: 0, unit: UNITS.m },
});

interface FedInlet {
  zone: string;
  first: SectionRow;
  settings: Settings;
  /** That of its node, and any that the zone itself states. */
  level: number;
  stated?: number;
}

export function doubtOwnInlet({ zone, first, settings, level, stated = level }: FedInlet): void {
  if (settings.inletPressure)
    first.doubt(
      "inletPressure",
      "the Inlet pressure was not used, since a zone gets its pressure from the main. Clear it; if a regulator holds it, give it as the Regulator of the zone's node.",
      zone,
    );
  if (Math.abs(stated - level) > ROUNDING)
    first.doubt(
      "inletElevation",
      "the zone's own inlet level was not used, since its inlet is at its node's Elevation, which differs. Correct one, or clear the zone's.",
      zone,
    );
}

/** No pipe falls further than its length, so the two tables must have their levels from different marks. */
export function doubtOtherDatum(
  { zone, first, level }: FedInlet,
  end: number,
  length: number,
): void {
  if (Math.abs(end - level) <= length + STANDPIPE) return;
  const unit = first.column("elevation")?.unit ?? UNITS.m;
  const step = `${rounded(fromSI(Math.abs(end - level), unit), 3)} ${unit.label}`;
  first.doubt(
    "elevation",
    `this is ${step} ${end > level ? "above" : "below"} the node that feeds zone "${zone}", which is more than the section is long. Give the nodes and the zones their Elevations from one datum.`,
    zone,
  );
}
