import { chosenPipe } from "../../read/chosen-pipe.js";
import type { Proposal } from "../../reports/proposal.js";
import type { SolvedMain } from "./outcome.js";

/** @param isFound sizes were found that pass */
export function mainProposal(
  solved: SolvedMain,
  isFound = solved.sizing?.gap !== undefined,
): Proposal {
  const { main, sizing, shifts } = solved;
  const { table, links } = main;
  const pipes = links.flatMap((link, at) => {
    const offer = isFound ? sizing?.chosen[at] : undefined;
    return offer && link.kind === "pipe" ? chosenPipe(table.rows[at], offer.pipe) : [];
  });
  const figures = shifts.flatMap(({ heads }) => [...heads].filter((head) => !Number.isNaN(head)));
  return { parts: [{ input: "pipes", table, pipes }], figures, fillsBlanks: true };
}
