import { yearlyCost } from "../../judge/pumping.js";
import { tryScheme, type SchemeTrial } from "../../judge/run-scheme.js";
import { presentValue } from "../../model/energy.js";
import { isToBeChosen } from "../../model/network.js";
import type { Offer } from "../../model/pipe.js";
import { unlessRefused } from "../../model/refusal.js";
import type { Zone } from "../../model/zone.js";
import type { MainPlan } from "../tree/cheapest-main.js";
import { fitLinks } from "../tree/size-main.js";
import type { MainToSize } from "../tree/steps.js";
import type { ZoneDesign } from "./zone-design.js";

/** A design of the whole scheme, as the check finds it. */
export interface TriedDesign {
  picks: MainPlan["picks"];
  /** One for each zone that is fed. */
  designs: ZoneDesign[];
  /** Of its pipes, and of the energy of a pump that is to be chosen. */
  cost: number;
  failures: number;
  /** Undefined if it cannot be solved. */
  trial?: SchemeTrial;
}

/** The designs that have been tried. */
export interface TriedDesigns {
  /** Undefined for one that has been tried before. */
  tryOut(picks: MainPlan["picks"], designs: ZoneDesign[]): TriedDesign | undefined;
  /** The cheapest that passes, or else the one that fails least. */
  best(): TriedDesign;
}

export function candidatesFor(main: MainToSize, offers: readonly Offer[]): TriedDesigns {
  const tried = new Set<string>();
  const years = main.energy && main.links.some(isToBeChosen) ? presentValue(main.energy) : 0;
  let best: TriedDesign | undefined;
  return {
    best: () => best as TriedDesign,
    tryOut(picks, designs) {
      const { links, chosen, cost: inMain } = fitLinks(main, offers, picks);
      const key = [
        chosen.map((offer) => offer && offers.indexOf(offer)),
        ...designs.map(({ sizes }) => sizes),
      ].join(";");
      if (tried.has(key)) return undefined;
      tried.add(key);

      const feeds = main.nodes.flatMap(({ feed }) => feed ?? []);
      const zones: Zone[] = [];
      feeds.forEach(({ zone }, at) => (zones[zone] = designs[at].zone));
      const sized = { ...main, links };
      const trial = unlessRefused(() => tryScheme({ main: sized, zones }));
      const flows = trial?.shifts.map(({ flow }) => flow) ?? [];
      const cost = designs.reduce(
        (sum, design) => sum + design.cost,
        inMain + years * yearlyCost(sized, flows),
      );
      const failures = trial
        ? [trial.failures.main, ...trial.failures.zones].flat().filter(Boolean).length
        : Infinity;
      const candidate = { picks, designs, cost, failures, trial };
      if (!best || (failures - best.failures || cost - best.cost) < 0)
        best = { ...candidate, trial: undefined };
      return candidate;
    },
  };
}
