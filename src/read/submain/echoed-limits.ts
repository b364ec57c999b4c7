import { quote } from "../../cells/cell.js";
import type { CheckedZone } from "../../engine/judge/check-zone.js";
import { USUAL_LIMITS } from "../../engine/model/limits.js";
import { hasWord } from "../../tables/languages/vocabulary.js";
import type { Reading } from "../../tables/reading/reading.js";
import { orIgnore } from "../../tables/settings/remedies.js";
import { SETTINGS } from "../../tables/settings/setting-list.js";
import type { TabledZone } from "./read-zone.js";

/**
 * For each limit, the figure that it limits, and how closely a designer's own working would give
 * that.
 */
const LIMITS = [
  { setting: "maxVelocity", limit: "velocity", figure: "topVelocity", tolerance: 0.005 },
  { setting: "maxVariation", limit: "variation", figure: "pressureVariation", tolerance: 0.03 },
  { setting: "maxFlowVariation", limit: "flowVariation", figure: "flowVariation", tolerance: 0.03 },
] as const;

/**
 * A sheet's "Max velocity" may be the highest that it found. Taken as the limit, that would pass
 * any design.
 */
export function doubtEchoedLimits(zones: CheckedZone<TabledZone>[], { notebook }: Reading): void {
  for (const { setting, limit, figure, tolerance } of LIMITS) {
    for (const { zone, summary } of zones) {
      const found = zone.settings[setting]?.found;
      const given = zone.limits[limit] ?? 0;
      const isEcho =
        given > USUAL_LIMITS[limit] && Math.abs((summary[figure] ?? 0) / given - 1) <= tolerance;
      if (!found || !isEcho || hasWord(found.name, "allowed")) continue;
      const remedy = `If it is a result, ${orIgnore(found.name)}; if it is the limit, call it "${SETTINGS[setting].label.replace("Max", "Allowable")}".`;
      notebook.doubt(
        found.place,
        `${quote(found.name)} was taken as the limit, but is just what the design reaches. ${remedy}`,
      );
    }
  }
}
