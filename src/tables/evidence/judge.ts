// The fate of an unread column or a labelled value, and what is said of it.

import { quote } from "../../cells/cell.js";
import { rounded } from "../../cells/words.js";
import { findUnit, isIdleUnit } from "../../units/unit-names.js";
import { impliedUnit, type UnitSystem } from "../../units/unit-systems.js";
import { fromSI } from "../../units/units.js";
import { nameToChoose, unitIn, type Field } from "../field.js";
import { hasWord } from "../languages/vocabulary.js";
import { resultNamedBy } from "../result-names.js";
import type { Pitfall } from "../schema.js";
import { orIgnore, orReadAs } from "../settings/remedies.js";
import { isSetting, SETTINGS } from "../settings/setting-list.js";
import { compare, type ResultComparison } from "./comparison.js";
import { reasonToClear } from "./rules.js";
import type { KnownSeries } from "./series.js";
import { suspectsFor, type Missing, type Suspect } from "./suspects.js";
import type { Unread } from "./unread.js";

/** All that a column is judged against. */
export interface Grounds {
  known: readonly KnownSeries[];
  missing: readonly Missing[];
  pitfalls: readonly Pitfall[];
  /** Those of the table, for a remedy that must name one. */
  units?: UnitSystem;
  /** What the Columns setting must call a column, if not just what Ignore does. */
  scoped?: (name: string) => string;
}

/** It has a reason to be passed over, or else it is a doubt. */
interface Ruling {
  reason?: string;
  doubt?: string;
  comparison?: ResultComparison;
}

/** What to call a field in the Columns setting, with a unit if the column has none. */
function meaningFor(column: Unread, field: Field, units?: UnitSystem): string {
  const { dimension } = field;
  const isBare = dimension !== "text" && !unitIn(column.unit, field);
  const unit = isBare && dimension !== "pressure" && impliedUnit(dimension, units)?.label;
  return unit ? `${nameToChoose(field)} (${unit})` : nameToChoose(field);
}

function remedyFor(column: Unread, name: string, suspect: Suspect, units?: UnitSystem): string {
  const { field, isDirect } = suspect;
  if (!isDirect || (!column.among && !isSetting(field)))
    return `if it gives the ${field.label}, put that in a column headed "${field.label}"`;
  if (field.dimension === "pressure" && column.unit === "")
    return `if it is the ${field.label}, say so in the Columns setting, with its unit`;
  return `if it is the ${field.label}, ${orReadAs(name, meaningFor(column, field, units))}`;
}

/** Such as "8 m, where Pipeloss finds 0.116 m". */
export function differenceInWords({ worst, unit }: ResultComparison): string {
  const shown = (value: number): string =>
    `${rounded(fromSI(value, unit), 3)} ${unit.label}`.trim();
  const [theirs, ours] = [worst.theirs, worst.ours.value].map(shown);
  return theirs === ours
    ? `${theirs}, as Pipeloss finds too`
    : `${theirs}, where Pipeloss finds ${ours}`;
}

const sentenceOf = (clauses: readonly string[]): string =>
  `${clauses.join("; ").replace(/^./, (letter) => letter.toUpperCase())}.`;

/**
 * @param heading as messages show it
 * @param name what the Columns and Ignore settings call it
 */
export function judge(column: Unread, heading: string, name: string, grounds: Grounds): Ruling {
  const { known, missing, pitfalls, units, scoped } = grounds;
  const pitfall = isIdleUnit(column.unit)
    ? undefined
    : pitfalls.find(({ isHeadedSo }) => isHeadedSo(column.name, column.unit));
  const suspects = suspectsFor(column, missing);
  const remedies = pitfall
    ? [pitfall.remedy]
    : suspects.map((suspect) => remedyFor(column, scoped?.(name) ?? name, suspect, units));
  const isFlow = findUnit(column.unit, "flow") !== undefined;
  const isSecondDraw = isFlow && hasWord(column.name, "extra", "side");
  const isSuspect =
    pitfall !== undefined || isSecondDraw || suspects.some(({ isHinted }) => isHinted);
  // A lone "Pressure" may be the inlet's, however near it is to one of ours.
  const mayBeSetting =
    !column.among && suspects.some(({ field }) => field === SETTINGS.inletPressure);
  const comparison = mayBeSetting ? undefined : compare(column, known);
  if (comparison && !comparison.matters) return { reason: "as they are results", comparison };
  const isResult = column.among !== undefined && resultNamedBy(column.name) !== undefined;
  const reason = reasonToClear(column, { known, isSuspect: isSuspect && !isResult });
  if (reason) return { reason };

  const subject = heading ? quote(heading) : "this column";
  if (comparison) {
    const cause = `${subject} is ${differenceInWords(comparison)}. An input may be missing or misread.`;
    const ignoring = `if the sheet's figure is wrong or out of date, ${orIgnore(name)}`;
    return { comparison, doubt: `${cause} ${sentenceOf([...remedies, ignoring])}` };
  }
  if (remedies.length === 0)
    remedies.push(
      isFlow
        ? "if it is drawn off as well, add it to the flows that were read"
        : "if it is an input, say which in the Columns setting",
    );
  const effect = suspects.length > 0 && !pitfall ? `, and ${suspects[0].taken}` : "";
  const ignoring = `if it does not matter, ${orIgnore(name)}`;
  return { doubt: `${subject} was not used${effect}. ${sentenceOf([...remedies, ignoring])}` };
}
