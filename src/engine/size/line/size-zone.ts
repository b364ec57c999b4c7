import { checkZone, type CheckedZone } from "../../judge/check-zone.js";
import type { Offer } from "../../model/pipe.js";
import { Refusal } from "../../model/refusal.js";
import { followsPressure, type UnsizedSection, type Zone } from "../../model/zone.js";
import { heedingDoubts } from "../heed-doubts.js";
import { searchHere } from "../../model/search.js";
import { bestDesign, type BestDesign } from "./best-design.js";
import { designWithFollowingFlows } from "./following-flows.js";
import { costsOf, fitPipes } from "./offers.js";
import { poseProblem } from "./problem.js";

const MAX_SECTIONS = 5000;
/** The lower bound keeps a number for each section, size on offer and count of sizes. */
const MAX_TABLE = 8e6;

export interface ZoneSizing extends Omit<BestDesign, "sizes"> {
  /** Of each section. */
  costs: number[];
}

export type SizedZone<Given extends Zone<UnsizedSection>> = CheckedZone<
  Omit<Given, "sections"> & Zone
> & { sizing: ZoneSizing };

export function designFor(zone: Zone<UnsizedSection>, offers: readonly Offer[]): BestDesign {
  const {
    sections,
    limits: { sizes = Infinity },
  } = zone;
  const counts = sizes < offers.length ? sizes : 1;
  if (sections.length > MAX_SECTIONS || sections.length * offers.length * counts > MAX_TABLE)
    throw new Refusal({ kind: "too many sections" });
  return followsPressure(zone)
    ? designWithFollowingFlows(zone, offers)
    : bestDesign(poseProblem(zone, offers));
}

/**
 * Chooses a zone's pipes for the least cost. The verdict is the check's, and never the search's.
 * @param offers narrowest first
 */
export function sizeZone<Given extends Zone<UnsizedSection>>(
  zone: Given,
  offers: readonly Offer[],
  search = searchHere,
): SizedZone<Given> {
  return heedingDoubts(zone, (given) => {
    const { sizes, ...found } = search(() => designFor(given, offers));
    const costs = costsOf(zone.sections, offers, sizes);
    return { ...checkZone(fitPipes(given, offers, sizes)), sizing: { ...found, costs } };
  });
}
