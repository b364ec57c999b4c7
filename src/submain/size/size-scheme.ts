import { readSizes } from "../../catalogue/own-catalogue.js";
import { DEFAULT_ROUGHNESS_NOTE } from "../../catalogue/pipe-columns.js";
import { InputError } from "../../input-error.js";
import type { Search } from "../../reports/job.js";
import type { Reading } from "../../tables/reading.js";
import { readUnsizedScheme } from "../read/read-scheme.js";
import type { TabledZone } from "../read/read-zone.js";
import { checkZone, solvedScheme, type Solved, type ZoneOutcome } from "../solve/outcome.js";
import { knowsPressure, type Reach } from "../zone.js";
import { bestDesign, type BestDesign } from "./best-design.js";
import { OutOfEffort } from "./in-band.js";
import { fitPipe, poseProblem, priceOffers, type Offer } from "./problem.js";

/** The search keeps a table of sections by sizes. */
const MAX_SECTIONS = 5000;

function designFor(zone: TabledZone<Reach>, offers: Offer[]): BestDesign {
  try {
    if (zone.sections.length <= MAX_SECTIONS) return bestDesign(poseProblem(zone, offers), zone);
  } catch (error) {
    if (!(error instanceof OutOfEffort)) throw error;
  }
  throw new InputError(
    `Zone "${zone.name}" has too many sections to size. Join sections, offer fewer sizes, or split the zone.`,
  );
}

function sizeZone(zone: TabledZone<Reach>, offers: Offer[], search: Search): ZoneOutcome {
  const design = search(() => designFor(zone, offers));
  const chosen = design.offers.map((index) => offers[index]);
  const sections = zone.sections.map((reach, index) => fitPipe(reach, chosen[index].pipe));

  const assumptions = [...zone.assumptions];
  if (
    zone.sections.some(
      (reach, index) =>
        (reach.hazenC ?? reach.roughness ?? chosen[index].pipe.roughness) === undefined,
    )
  ) {
    assumptions.push(DEFAULT_ROUGHNESS_NOTE);
  }
  if (!knowsPressure(zone)) assumptions.push("The sizes meet the velocity limit only.");
  if (zone.outlets)
    assumptions.push(
      "Sizes are chosen on rated flows, then checked with pressure-dependent outlets.",
    );
  if (!design.isProven)
    assumptions.push(
      "The zone is too long for an exact search, so a slightly cheaper design may exist.",
    );

  const costs = sections.map(({ length }, index) => length * chosen[index].costPerMetre);
  return {
    ...checkZone({ ...zone, sections, assumptions }),
    sizing: { costs, obstacles: design.obstacles },
  };
}

/** Chooses every zone's pipes from `sizes`, and checks each design by the full solution. */
export function sizeScheme(reading: Reading, search: Search): Solved {
  const scheme = readUnsizedScheme(reading);
  const { basis, offers } = priceOffers(
    readSizes(reading, scheme.units, scheme.zones.some(knowsPressure)),
  );
  return {
    ...solvedScheme(
      scheme,
      scheme.zones.map((zone) => sizeZone(zone, offers, search)),
      reading,
    ),
    costBasis: basis,
  };
}
