import { usableHead } from "../../engine/checks/rating.js";
import type { CheckedZone } from "../../engine/judge/check-zone.js";
import { criteriaOf } from "../../engine/judge/zone-states.js";
import { SLACK } from "../../engine/model/limits.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { TabledZone } from "./read-zone.js";

/** A rating is often typed once for a run of pipe. A blank under it matters if that rating would fail. */
export function doubtLapsedRatings(solved: CheckedZone<TabledZone>, { notebook }: Reading): void {
  const { name, place } = solved.zone;
  const criteria = criteriaOf(solved.zone);
  let above = Infinity;
  for (const { at, pipe: section, pressure } of solved.pipes) {
    if (section.rating !== undefined || section.product)
      above = usableHead(section, criteria) ?? Infinity;
    else if (pressure > above + SLACK) {
      const text =
        "it has no rating, and its pressure is over the rating of the pipe upstream. Give it a Rating.";
      notebook.doubt(`${place}, section "${at.name}"`, text, name);
    }
  }
}
