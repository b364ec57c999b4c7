import { DEFAULT_ROUGHNESS } from "../../catalogue/materials.js";
import type { CataloguePipe } from "../../catalogue/pipes.js";
import { conduitLoss } from "../../hydraulics/conduit.js";
import { velocity } from "../../hydraulics/head-loss.js";
import { throughFlows } from "../../hydraulics/through-flows.js";
import { pressureOfHead } from "../../hydraulics/water.js";
import { atPlace, InputError } from "../../input-error.js";
import { checkRoughnessFits } from "../../units/bounds.js";
import { hasOutlet, sectionOf, type Reach, type Section, type Zone } from "../zone.js";

export type CostBasis = "price" | "wall volume" | "bore squared times length";

/** A size on offer. */
export interface Offer {
  pipe: CataloguePipe;
  costPerMetre: number;
}

/** What one size would do in one section. */
export interface Choice {
  loss: number;
  cost: number;
  velocity: number;
  /** As metres of head. */
  rating: number;
}

export interface Stage {
  elevation: number;
  upstreamElevation: number;
  hasOutlet: boolean;
  /** One for each offer. */
  choices: Choice[];
}

/** Sizing with the hydraulics worked out, so that the search is arithmetic alone. */
export interface Problem {
  /** Narrowest first. */
  offers: Offer[];
  stages: Stage[];
  /** Undefined if the search is free to choose it. */
  inletHead: number | undefined;
  minimumPressure: number | undefined;
}

export function priceOffers(pipes: readonly CataloguePipe[]): {
  basis: CostBasis;
  offers: Offer[];
} {
  const measures: [CostBasis, (pipe: CataloguePipe) => number | undefined][] = [
    ["price", ({ price }) => price],
    [
      "wall volume",
      ({ outside, diameter }) => outside && (Math.PI / 4) * (outside ** 2 - diameter ** 2),
    ],
  ];
  const [basis, measure] =
    measures.find(([, of]) => pipes.every((pipe) => of(pipe) !== undefined)) ?? [];
  const offers = pipes.map((pipe) => ({
    pipe,
    costPerMetre: measure?.(pipe) ?? pipe.diameter ** 2,
  }));
  offers.sort((a, b) => a.pipe.diameter - b.pipe.diameter);
  return { basis: basis ?? "bore squared times length", offers };
}

export function fitPipe(reach: Reach, product: CataloguePipe): Section {
  const roughness = reach.roughness ?? product.roughness ?? DEFAULT_ROUGHNESS;
  return sectionOf(reach, { diameter: product.diameter, roughness, product }, product.rating);
}

/** Pressure-dependent outlets are taken at their rated flows. */
export function poseProblem(zone: Zone<Reach>, offers: Offer[]): Problem {
  const { sections, fluid, law, inletElevation, inletPressure, minimumPressure } = zone;
  const flows = throughFlows(sections.map((section) => section.outflow));

  const choiceOf = (index: number, { pipe, costPerMetre }: Offer): Choice => {
    const section = fitPipe(sections[index], pipe);
    checkRoughnessFits(section.roughness, section.diameter);
    const loss = conduitLoss(flows[index], section, fluid.viscosity, law);
    if (!Number.isFinite(loss))
      throw new InputError("the Method gives no value for this pipe. Use colebrook.");
    return {
      loss,
      cost: costPerMetre * section.length,
      velocity: velocity(flows[index], pipe.diameter),
      rating: (pipe.rating ?? Infinity) / pressureOfHead(1, fluid.density),
    };
  };
  const stages = sections.map((section, index) => ({
    elevation: section.elevation,
    upstreamElevation: index > 0 ? sections[index - 1].elevation : inletElevation,
    hasOutlet: hasOutlet(section),
    choices: offers.map((offer) =>
      atPlace(
        () => `Zone "${zone.name}", section "${section.name}" in ${offer.pipe.name}`,
        () => choiceOf(index, offer),
      ),
    ),
  }));
  const inletHead = inletPressure === undefined ? undefined : inletElevation + inletPressure;
  return { offers, stages, inletHead, minimumPressure };
}
