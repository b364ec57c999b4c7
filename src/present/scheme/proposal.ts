import { isToSize } from "../../engine/model/zone.js";
import { chosenPipe } from "../../read/chosen-pipe.js";
import type { Proposal } from "../../reports/proposal.js";
import { mainProposal } from "../network/proposal.js";
import { chiefLines, hasSoundPipes, type SolvedScheme } from "./outcome.js";

export function schemeProposal(solved: SolvedScheme): Proposal {
  const isFound = solved.sizing !== undefined && hasSoundPipes(solved);
  const ofMain = mainProposal(solved, isFound);
  const pipes = (isFound ? chiefLines(solved) : []).flatMap(({ given, solved: zone }) =>
    given.sections.flatMap((reach, at) => {
      const product = isToSize(reach) && zone?.zone.sections[at].product;
      return product ? chosenPipe(given.rows[at], product) : [];
    }),
  );
  const losses = solved.lines.flatMap(({ solved: zone }) => zone?.summary.totalLoss ?? []);
  return {
    ...ofMain,
    parts: [...ofMain.parts, { input: "zones", table: solved.submains.table, pipes }],
    figures: [...ofMain.figures, ...losses],
  };
}
