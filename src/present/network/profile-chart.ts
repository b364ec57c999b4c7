import { wayTo, type Waypoint } from "../../engine/judge/pumping.js";
import { ifItLoses } from "../../engine/model/equipment.js";
import { equipmentLoss } from "../../hydraulics/equipment.js";
import type { Canvas, Chart } from "../../reports/chart.js";
import { sizeNameOf } from "../bill/parts.js";
import { afterEquipment, profileChart } from "../profile-chart.js";
import { inShifts } from "./shift-wording.js";
import type { SolvedMain } from "./outcome.js";

/** From a fixed head to the worst node, with the distance to each node on the way. */
function pathToWorst({ main, shown }: SolvedMain): (Waypoint & { distance: number })[] {
  let next = 0;
  return wayTo(main, shown, shown.worstNode).map((waypoint) => {
    const [distance, link] = [next, main.links[waypoint.link ?? -1]];
    next += link?.kind === "pipe" ? link.length : 0;
    return { ...waypoint, distance };
  });
}

/** The ground and the grade lines along that path. None if the worst node is cut off. */
export function profileCharts(canvas: Canvas, solved: SolvedMain): Chart[] {
  const { main, shown, rest } = solved;
  const path = pathToWorst(solved);
  if (path.length < 2) return [];
  const points = path.flatMap(({ node, distance, link: at = -1 }) => {
    const [ground, { minimum, drop = 0 }] = [main.nodes[node].elevation, shown.points[node].point];
    const needed = minimum === undefined ? undefined : ground + drop + minimum;
    const link = main.links[at];
    const point = {
      ...{ distance, ground, head: shown.heads[node], atRest: rest.heads[node], needed },
      name: main.nodes[node].id,
      pipe: link?.kind === "pipe" ? sizeNameOf(link, main) : undefined,
    };
    const equipment = ifItLoses(link?.equipment);
    if (!equipment) return point;
    const outflow = link.from === node ? shown.flows[at] : -shown.flows[at];
    return [point, afterEquipment(point, equipmentLoss(outflow, equipment))];
  });
  const title = `Long section to "${main.nodes[shown.worstNode].id}"${inShifts(main, [shown.name])}`;
  const start = `"${main.nodes[path[0].node].id}"`;
  return [profileChart(canvas, points, { title, start, unit: main.units.length })];
}
