import { throughFlows } from "../../hydraulics/through-flows.js";
import { splitHeading } from "../../tables/heading.js";
import { isWord, mentions, wordsOf } from "../../tables/languages/vocabulary.js";
import { hasEquipment } from "../equipment-columns.js";
import { isClosed } from "../pipe-columns.js";
import { readDrawnOff } from "./outlet-counts.js";
import { FLOW_RESIDUE, type SectionRow } from "./section-columns.js";

/** Of the inlet's flow. Typed flows are rounded. */
const FLOW_TOLERANCE = 0.02;
/** A line that still carries this share of its flow at the far end has hardly any outlets. */
const NEARLY_ALL = 0.9;

const settled = (flow: number): number => (Math.abs(flow) <= FLOW_RESIDUE ? 0 : flow);

function outflowsFromFlows(rows: SectionRow[], zone: string): number[] {
  const flows = rows.map((row) =>
    hasEquipment(row) && !row.has("flow") ? NaN : settled(row.requiredNumber("flow")),
  );
  // Equipment passes on what the next section carries.
  for (let at = rows.length - 1; at >= 0; at--)
    if (Number.isNaN(flows[at])) flows[at] = flows[at + 1] ?? 0;
  const [first, last] = [flows[0], flows[flows.length - 1]];
  const isSteady =
    rows.length > 1 && last >= (rows.length > 2 ? NEARLY_ALL * first : first - FLOW_RESIDUE);
  if (isSteady && rows[0].column("flow")?.term !== "Through flow") {
    const text = `it is much the same in every row, and was read as one flow through the whole line. If each outlet gives this, ${rows[0].orReadAs("flow", "Outflow")}; if not, ${rows[0].orReadAs("flow", "Through flow")}.`;
    rows[0].doubt("flow", text, zone);
  }
  return flows.map((flow, at) => {
    const outflow = settled(flow - (flows[at + 1] ?? 0));
    if (outflow >= 0) return outflow;
    return rows[at + 1].fail(
      "flow",
      `it is more than the flow in the section before. List sections from the inlet, or if these are outlet flows, ${rows[0].orReadAs("flow", "Outflow")}.`,
    );
  });
}

/** Beside outflows, a Flow is only a check on them. */
function checkFlow(row: SectionRow, expected: number, inletFlow: number): boolean {
  return (
    !row.has("flow") ||
    Math.abs(row.requiredNumber("flow") - expected) <= FLOW_TOLERANCE * inletFlow
  );
}

function refuseIfClosed(rows: SectionRow[], lastOutlet: number): void {
  for (const [at, row] of rows.entries()) {
    if (isClosed(row) && at <= lastOutlet)
      row.fail(
        "status",
        "this section is closed, so the outlets from it onward get no water. Open it, or remove them.",
      );
  }
}

/** Each section's outflow, from its Outflow or else from the Flow through it. */
export function readOutflows(
  rows: SectionRow[],
  inlet: SectionRow | undefined,
  zone: string,
): number[] {
  const drawn = rows.map((row) => readDrawnOff(row, zone));
  const isDrawnOff = rows.some((row) => row.column("outflow") ?? row.column("flowPerOutlet"));
  if (!isDrawnOff && !rows.some((row) => row.column("flow")))
    rows[0].fail("outflow", "nothing flows in this zone. Give it a lateral, or an Outflow.");
  const hasOutflows =
    isDrawnOff &&
    (rows.some((row) => row.has("outflow") || row.has("flowPerOutlet")) ||
      !rows.some((row) => row.has("flow")));
  const outflows = hasOutflows
    ? drawn.map((flow = 0) => settled(flow))
    : outflowsFromFlows(rows, zone);
  const flows = throughFlows(outflows);
  const misfit = "not the sum of the outflows. Correct it, or remove one of the two columns.";
  for (const row of [inlet, rows[0]]) {
    if (row?.column("flow")?.term === "Flow" && !checkFlow(row, flows[0], flows[0]))
      row.fail("flow", `it is ${misfit}`);
  }
  const strays = [inlet, ...rows].filter(
    (row, at) => row && !checkFlow(row, flows[Math.max(0, at - 1)], flows[0]),
  );
  strays.at(0)?.doubt("flow", `the Outflow was used, and this is ${misfit}`, zone);

  if (!outflows.some((outflow) => outflow > 0))
    rows[0].fail(
      hasOutflows ? "outflow" : "flow",
      "nothing flows in this zone. Enter at least one outflow.",
    );
  refuseIfClosed(rows, outflows.findLastIndex(Boolean));
  return outflows;
}

/**
 * What each section of a block gives beside its laterals.
 * @param lastLateral the index of the last section that has one
 */
export function readTakeOffs(rows: SectionRow[], lastLateral: number, zone: string): number[] {
  const outflows = rows.map((row) => settled(readDrawnOff(row, zone) ?? 0));
  const first = rows[outflows.findIndex(Boolean)];
  const key = first?.column("outflow") ? "outflow" : "flowPerOutlet";
  const { name } = splitHeading(first?.meaning(key) ?? "");
  const isOfLaterals =
    mentions(name, ["Lateral", "Emitter flow"]) ||
    wordsOf(name).some((word) => isWord(word, "each") && isWord(word, "outlet"));
  if (first && isOfLaterals)
    first.doubt(
      key,
      `this was drawn off as well as the laterals. If it is their own flow, ${first.orIgnore(key)}; if not, ${first.orReadAs(key, "Outflow")}.`,
      zone,
    );
  else first?.note("Each Outflow is a fixed take-off, drawn as well as the laterals.");
  refuseIfClosed(rows, Math.max(lastLateral, outflows.findLastIndex(Boolean)));
  return outflows;
}
