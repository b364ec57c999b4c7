import { quote } from "../../cells/cell.js";
import { addTo } from "../../cells/groups.js";
import { didYouMean, listOf, nameKey, remembered } from "../../cells/words.js";
import type { Pump } from "../../engine/model/network.js";
import type { LossLaw } from "../../hydraulics/equipment.js";
import { curveLaw } from "../../hydraulics/pump.js";
import { field } from "../../tables/field.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { Row } from "../../tables/rows/row.js";
import type { Schema } from "../../tables/schema.js";
import { NOT_NEGATIVE } from "../../units/bounds.js";
import { EFFICIENCY, readEfficiency } from "./efficiency.js";
import { UNSIZED_PIPES_SCHEMA, type LinkRow } from "./link-columns.js";

const FIELDS = {
  curve: field("Curve", "text", { isLabel: true }),
  flow: field("Flow", "flow", { bounds: NOT_NEGATIVE }),
  head: field("Head", "pressure", { terms: ["Head", "Pressure"], bounds: NOT_NEGATIVE }),
  loss: field("Loss", "pressure", { terms: ["Loss", "Fixed loss"], bounds: NOT_NEGATIVE }),
  efficiency: EFFICIENCY,
};

type CurveKey = keyof typeof FIELDS;

export const CURVES_SCHEMA: Schema<CurveKey> = {
  noun: "curve point",
  fields: FIELDS,
  needs: [["curve"], ["flow"], ["head", "loss"]],
  proof: ["head", "loss"],
  // A table of pipes may have a Curve, and a flow and a loss as results.
  yieldsTo: UNSIZED_PIPES_SCHEMA,
  assumptions: {},
  hasNoResults: true,
  maxRows: 5000,
};

interface TabledPoint {
  row: Row<CurveKey>;
  flow: number;
  head?: number;
  loss?: number;
  efficiency?: number;
}

type PumpCurve = Required<Pick<Pump, "law" | "curve" | "efficiencies">>;

/** A curve's points, with flows rising. What they must be depends on the link that names it. */
function readPoints(name: string, rows: Row<CurveKey>[], density: number): TabledPoint[] {
  const points = rows.map((row) => ({
    row,
    flow: row.number("flow") ?? row.failAsBlank("flow"),
    head: row.number("head", density),
    loss: row.number("loss", density),
    efficiency: readEfficiency(row),
  }));
  points.sort((a, b) => a.flow - b.flow);
  points
    .find(({ flow }, at) => flow === points[at - 1]?.flow)
    ?.row.fail("flow", `curve "${name}" has this flow twice. Give each curve its own name.`);
  return points;
}

function pumpCurve(name: string, given: readonly TabledPoint[]): PumpCurve {
  const points = given.map(({ row, flow, head }) => ({
    flow,
    head: head ?? row.fail("head", `curve "${name}" is a pump's, and has no Head here. Give one.`),
  }));
  for (const [at, { flow, head }] of points.entries()) {
    const { row } = given[at];
    if (points.length === 1 && flow * head === 0)
      row.fail("flow", `curve "${name}" has one point, which must be its duty. Add more points.`);
    if (head >= points[at - 1]?.head)
      row.fail(
        "head",
        `the head of curve "${name}" must fall as its flow rises. Check the figures, and leave out any points before its peak.`,
      );
  }
  const efficiencies = given.flatMap(({ flow, efficiency }) =>
    efficiency ? { flow, efficiency } : [],
  );
  return { curve: { name, points }, law: curveLaw(points), efficiencies };
}

/** Up to its first point a curve runs straight from no loss. Any loss at no flow is a fixed one. */
function lossCurve(
  name: string,
  given: readonly TabledPoint[],
): Pick<LossLaw, "curve" | "fixedLoss"> {
  // Under a heading that a curve does not use, desktop Excel may pass its blanks as zeros.
  const key =
    given.some(({ row }) => row.has("loss")) || !given[0].row.column("head") ? "loss" : "head";
  const losses = given.map((point) => point[key] ?? point.row.failAsBlank(key));
  given
    .find((_, at) => losses[at] < losses[at - 1])
    ?.row.fail(
      key,
      `the loss of curve "${name}" must not fall as its flow rises. Check the figures; if it is a pump's, use the Type "Pump".`,
    );
  const fixedLoss = given[0].flow === 0 ? losses[0] : 0;
  const flowing = given.flatMap(({ flow }, at) =>
    flow > 0 ? { flow, head: losses[at] - fixedLoss } : [],
  );
  if (flowing.length === 0)
    given[0].row.fail("flow", `curve "${name}" has no point at which water flows. Add one.`);
  return { fixedLoss, curve: { name, points: [{ flow: 0, head: 0 }, ...flowing] } };
}

/** Each gives the curve that a link's row names. */
export interface Curves {
  ofPump(row: LinkRow): PumpCurve;
  ofLoss(row: LinkRow): Pick<LossLaw, "curve" | "fixedLoss">;
}

/** A point with no name belongs to the curve above it. */
export function readCurves(reading: Reading, density: number): Curves {
  const rows = reading.source("curves") ? reading.table("curves", CURVES_SCHEMA).rows : [];
  const rowsOf = new Map<string, Row<CurveKey>[]>();
  let last: string | undefined;
  for (const row of rows) {
    last = row.has("curve") || last === undefined ? row.requiredText("curve") : last;
    addTo(rowsOf, last, row);
  }
  const points = new Map([...rowsOf].map(([name, own]) => [name, readPoints(name, own, density)]));
  const names = [...points.keys()];

  function nameIn(row: LinkRow): string {
    const typed = row.requiredText("curve");
    const alike = names.filter((other) => nameKey(other) === nameKey(typed));
    const name = alike.length === 1 ? alike[0] : typed;
    if (points.has(name)) return name;
    const remedy =
      names.length > 0
        ? (didYouMean(typed, names) ??
          `Add it to the curves, which are ${listOf(names.map(quote))}.`)
        : "Give a table of curves too, with Curve, Flow, and Head or Loss.";
    return row.fail("curve", `there is no curve "${typed}". ${remedy}`);
  }

  const pumps = remembered((name) => pumpCurve(name, points.get(name) ?? []));
  const losses = remembered((name) => lossCurve(name, points.get(name) ?? []));
  return { ofPump: (row) => pumps(nameIn(row)), ofLoss: (row) => losses(nameIn(row)) };
}
