import { boreOf, NO_PIPE, type CataloguePipe, type Offer } from "../../model/pipe.js";
import {
  hasPipe,
  sectionOf,
  type Section,
  type UnsizedSection,
  type Zone,
} from "../../model/zone.js";

/** The index of each section's offer. */
export type Sizes = readonly number[];

export const fitPipe = (reach: UnsizedSection, product: CataloguePipe): Section =>
  sectionOf(reach, reach.kept ?? (hasPipe(reach) ? boreOf(product, reach) : NO_PIPE));

export function fitPipes<Given extends Zone<UnsizedSection>>(
  zone: Given,
  offers: readonly Offer[],
  sizes: Sizes,
): Omit<Given, "sections"> & Zone {
  const sections = zone.sections.map((reach, index) => fitPipe(reach, offers[sizes[index]].pipe));
  return { ...zone, sections };
}

type Costed = Pick<UnsizedSection, "length" | "kept">;

/** Of each section. A pipe that is kept costs nothing. */
export const costsOf = (
  sections: readonly Costed[],
  offers: readonly Offer[],
  sizes: Sizes,
): number[] =>
  sections.map(({ length, kept }, at) => (kept ? 0 : length * offers[sizes[at]].costPerMetre));

export const costOfSizes = (
  sections: readonly Costed[],
  offers: readonly Offer[],
  sizes: Sizes,
): number => costsOf(sections, offers, sizes).reduce((sum, cost) => sum + cost, 0);

/** For each offer, the last one that is no wider. Two classes of one bore share it, as one size. */
export function lastNoWider(offers: readonly Offer[]): number[] {
  return offers.map(({ pipe }) =>
    offers.findLastIndex((other) => other.pipe.diameter <= pipe.diameter),
  );
}
