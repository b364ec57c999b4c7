import { hasEquipment } from "../equipment-columns.js";
import type { SectionKey, SectionRow } from "./section-columns.js";

/** Equipment needs no length. */
const lacks = (row: SectionRow, key: SectionKey): boolean => !row.has(key) && hasEquipment(row);

/**
 * Each section's Length, or else its share of the Chainage.
 * @param before the last row of the zone above, from which the chainage may have run on
 */
export function readLengths(
  rows: SectionRow[],
  inlet: SectionRow | undefined,
  before: SectionRow | undefined,
  zone: string,
): number[] {
  const byChainage = rows[0].column("chainage") && !rows.some((row) => row.has("length"));
  if (!byChainage) {
    for (const row of [inlet, ...rows]) row?.passOver("chainage", "in favour of the Length");
    return rows.map((row) => (lacks(row, "length") ? 0 : row.requiredNumber("length")));
  }
  if (
    !inlet &&
    before?.has("chainage") &&
    rows[0].peekNumber("chainage") > before.peekNumber("chainage")
  ) {
    rows[0].doubt(
      "chainage",
      "it was measured from this zone's inlet, but may run on from the zone above. Start the zone with a row for its inlet.",
      zone,
    );
  }
  let previous = inlet?.number("chainage") ?? 0;
  return rows.map((row, at) => {
    const chainage = lacks(row, "chainage") ? previous : row.requiredNumber("chainage");
    const length = chainage - previous;
    if (length < 0 || (length === 0 && at > 0 && !hasEquipment(row)))
      row.fail(
        "chainage",
        `it is no further from the inlet than the row before. List sections from the inlet, or if these are lengths, ${row.orReadAs("chainage", "Length")}.`,
      );
    previous = chainage;
    return length;
  });
}
