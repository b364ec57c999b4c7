import { emittersAlong } from "../../engine/model/lateral.js";
import type { KnownSeries } from "../../tables/evidence/series.js";
import type { Row } from "../../tables/rows/row.js";
import { UNITS } from "../../units/units.js";
import { alongRows, COUNTED, GIVEN } from "../series.js";

/** What a data sheet works out from a kind's own figures. */
export function lateralSeries(rows: readonly Row<string>[]): KnownSeries[] {
  const of = alongRows(() => rows.map((row): [Row<string>, Row<string>[]] => [row, [row]]));
  const count = (row: Row<string>): number =>
    emittersAlong(row.peekNumber("length"), row.peekNumber("spacing"));
  return [
    of("number", count, COUNTED),
    of("flow", (row) => count(row) * row.peekNumber("emitterFlow"), GIVEN),
    // For each metre, 100 m or 100 ft.
    ...[1, 100, 100 * UNITS.ft.scale].map((length) =>
      of(
        "flow",
        (row) => (length * row.peekNumber("emitterFlow")) / row.peekNumber("spacing"),
        GIVEN,
      ),
    ),
    // It is said to be a result, so that pressures are known to be judged.
    of("pressure", () => undefined, { result: "Pressure" }),
  ];
}
