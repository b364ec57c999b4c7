import { InputError } from "../../cells/input-error.js";
import { listOf } from "../../cells/words.js";
import type { Joint } from "../../engine/model/network.js";
import type { Reason } from "../../engine/model/refusal.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { inShifts } from "./shift-wording.js";

/** Says why the engine has no answer for a main, at the cell that is to blame. */
export function refuseMain(reason: Reason, main: TabledMain<Joint>): never {
  const { links, nodes, table, nodeTable } = main;
  const named = (indexes: number[]): string => listOf(indexes.map((at) => `"${links[at].id}"`));
  switch (reason.kind) {
    case "second way": {
      const [first, second] = reason.heads.map((node) => nodes[node].id);
      const fault =
        first === second
          ? `${named(reason.links)} form a loop`
          : `the fixed heads "${first}" and "${second}" are joined by ${named(reason.links)}`;
      return table.rows[reason.link].fail(
        "id",
        `${fault}. Only a branched main can be sized, since its flows do not depend on its sizes. Leave one of these out, or give it a size and the Status Closed.`,
      );
    }
    case "outlet":
      return nodeTable.rows[reason.node].fail(
        "emitterFlow",
        `the flow at node "${nodes[reason.node].id}" depends on its pressure, so the main cannot be sized. Give it as a Demand with a Minimum pressure, and check the sized main with the Emitter flow.`,
      );
    case "inflow":
      return nodeTable.rows[reason.node].fail(
        "demand",
        `node "${nodes[reason.node].id}" is an inflow, so the main cannot be sized. Give it a Head, or remove it.`,
      );
    case "unfed":
      return table.rows[reason.link].fail(
        "id",
        `pipe ${named([reason.link])} is closed or cut off, so there is no flow to size it for. Give it a size, or open the way to it.`,
      );
    case "backward":
      return table.rows[reason.link].fail(
        "from",
        `${named([reason.link])} faces its source, so no water reaches "${nodes[links[reason.link].from].id}". Exchange its From and To.`,
      );
    case "no head at rest":
      return table.rows[reason.link].fail(
        "id",
        "a pump with a Power has no known head at rest, so no rating can be chosen for this pipe. Give the pump a Curve, or offer sizes with no ratings.",
      );
    case "no sizes":
      throw new InputError(
        "No sizes were found that serve every shift at once. Offer wider sizes, or raise the supply.",
      );
    case "unsettled":
      throw new InputError(
        `The main and its zones do not converge${inShifts(main as TabledMain, [reason.shift])}. Look for a zone that is left nearly dry, and for a diameter, length or flow in the wrong unit.`,
      );
    case "restless":
      throw new InputError(
        `No steady state was found: ${named(reason.links)} would keep opening and closing. Check the directions and settings of the pumps and valves there.`,
      );
    default:
      throw new InputError(
        "The network does not converge. Look for a diameter, length or demand in the wrong unit.",
      );
  }
}
