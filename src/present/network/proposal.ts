import { chosenPipe } from "../../read/chosen-pipe.js";
import type { Proposal } from "../../reports/proposal.js";
import type { SolvedMain } from "./outcome.js";

export function mainProposal({ main, sizing, shifts }: SolvedMain): Proposal {
  const { table, links } = main;
  const pipes = links.flatMap((link, at) => {
    // With no gap, no sizes were found that pass.
    const offer = sizing?.gap === undefined ? undefined : sizing.chosen[at];
    return offer && link.kind === "pipe" ? chosenPipe(table.rows[at], offer.pipe) : [];
  });
  const figures = shifts.flatMap(({ heads }) => [...heads].filter((head) => !Number.isNaN(head)));
  return { table, pipes, figures, fillsBlanks: true };
}
