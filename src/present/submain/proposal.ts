import { hasPipe } from "../../engine/model/zone.js";
import { chosenPipe } from "../../read/chosen-pipe.js";
import type { Proposal } from "../../reports/proposal.js";
import type { SolvedSubmains } from "./outcome.js";

export function submainProposal({ table, zones }: SolvedSubmains): Proposal {
  const pipes = zones.flatMap(({ zone }) =>
    zone.sections.flatMap((section, at) =>
      section.product ? chosenPipe(zone.rows[at], section.product) : [],
    ),
  );
  const sections = zones.flatMap((zone) => zone.sections);
  const figures = sections.flatMap(({ section, frictionLoss }) =>
    hasPipe(section) ? [section.diameter, frictionLoss] : [],
  );
  return { parts: [{ input: "table", table, pipes }], figures, fillsBlanks: false };
}
