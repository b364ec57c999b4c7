import { settingOf } from "../../engine/judge/run-scheme.js";
import type { Shift } from "../../engine/judge/shift.js";
import { hasPipe } from "../../engine/model/zone.js";
import { offeredAt } from "../../engine/solve/scheme/together.js";
import { billTable } from "../../reports/bill.js";
import { shownAsNeed } from "../../reports/quantities.js";
import {
  asNeed,
  boreColumn,
  fixed,
  ifAny,
  numberColumn,
  pressureColumns,
  sideBySide,
  tabulate,
  textColumn,
  withFailing,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { costColumn, type CostedPipe } from "../bill/spilt-bill.js";
import { IN_DOUBT } from "../faults.js";
import { powerUnitOf } from "../network/duty-wording.js";
import { hasShifts } from "../network/shift-wording.js";
import { dutyIn } from "../network/pumping.js";
import { chosenPipes } from "../network/result-tables.js";
import { flushingColumns, flushingOf } from "../submain/flushing.js";
import { runTimeColumn, volumeColumn, wateringColumns } from "../water.js";
import {
  chiefLines,
  isFailing,
  resultOfLine,
  resultOfScheme,
  type SchemeOutcome,
  type ZoneLine,
} from "./outcome.js";
import { faultsOfLine, mainFailuresInWords, verdictOnScheme } from "./verdict.js";

/** What the main has for a zone, past its valve and before any regulator. */
export function offeredTo({ shift, node }: ZoneLine): number | undefined {
  const offered = shift && offeredAt(shift, node as number);
  return Number.isFinite(offered) ? offered : undefined;
}

/** What its regulator holds, or with "auto" should be set to. */
export const regulatorOf = ({ feed }: ZoneLine): number | undefined => feed && settingOf(feed);

export function notesOnLine(line: ZoneLine, outcome: SchemeOutcome): string[] {
  const [offered = Infinity, regulator = -Infinity] = [offeredTo(line), regulatorOf(line)];
  const setting = shownAsNeed(regulator, outcome.submains.pressureUnit, line.given.fluid.density);
  return [
    ...faultsOfLine(line, outcome),
    ...(line.feed?.regulator === "auto" ? [`Set its regulator to ${setting}.`] : []),
    ...(line.feed ? [] : ["No node feeds it."]),
    ...(line.feed && resultOfLine(line, outcome) === "check" ? [IN_DOUBT] : []),
    ...(offered < regulator - 0.005 ? ["Its regulator is wide open."] : []),
  ];
}

const hasWaterNeed = ({ submains }: SchemeOutcome): boolean =>
  submains.zones.some(({ waterNeed }) => waterNeed);

/** @param standsAlone it has every column, and its first Notes cell speaks for the whole scheme */
export function zoneLinesTable(outcome: SchemeOutcome, standsAlone: boolean): ResultTable {
  const { main, lines, submains } = outcome;
  const densityOf = ({ given }: ZoneLine): number => given.fluid.density;
  const pressure = pressureColumns(submains.pressureUnit, standsAlone ? 2 : 1, densityOf);
  const regulator = asNeed(pressure("Regulator setting", regulatorOf));
  const notesOf = (line: ZoneLine): string[] => [
    ...notesOnLine(line, outcome),
    ...(line === lines[0] ? ["As a whole:", ...verdictOnScheme(outcome)] : []),
  ];
  const table = tabulate<ZoneLine>("Zones", lines, [
    textColumn("Zone", ({ given }) => given.name),
    (standsAlone || hasShifts(main)) && textColumn("Shift", ({ shift }) => shift?.name),
    textColumn("Result", (line) => resultOfLine(line, outcome)),
    numberColumn("Inlet flow", main.units.flow, 2, ({ solved }) => solved?.summary.inletFlow),
    pressure("Needed pressure", ({ feed }) => feed?.needs),
    pressure("Inlet pressure", ({ solved }) => solved?.inletPressure),
    standsAlone ? regulator : ifAny(lines, regulator),
    pressure("Offered pressure", offeredTo),
    pressure("Min pressure", ({ solved }) => solved?.summary.minPressure),
    pressure("Max pressure", ({ solved }) => solved?.summary.maxPressure),
    standsAlone &&
      numberColumn(
        "Flow variation",
        UNITS.percent,
        1,
        ({ solved }) => solved?.summary.flowVariation,
      ),
    ...flushingColumns(
      lines,
      { ...submains, units: main.units },
      ({ solved }) => solved && flushingOf(solved),
      densityOf,
    ),
    ...wateringColumns(
      lines,
      main.units,
      ({ solved }) => solved?.summary,
      standsAlone ? hasWaterNeed(outcome) : undefined,
    ),
    standsAlone && textColumn("Notes", (line) => notesOf(line).join(" ")),
  ]);
  return withFailing(table, lines, isFailing);
}

/** @param standsAlone it has every column, and notes */
export function schemeShiftsTable(outcome: SchemeOutcome, standsAlone: boolean): ResultTable {
  const { main, shifts, lines } = outcome;
  const { units, nodes } = main;
  const failingIn = (shift: Shift): ZoneLine[] =>
    lines.filter((line) => line.shift === shift && isFailing(line));
  const notesOf = (shift: Shift): string[] => [
    ...mainFailuresInWords(outcome, [shift]),
    ...failingIn(shift).map(({ given }) => `Zone "${given.name}" fails.`),
    ...(shift === shifts[0] ? ["As a whole:", ...verdictOnScheme(outcome)] : []),
  ];
  const digits = standsAlone ? 2 : 1;
  const head = asNeed(
    numberColumn<Shift>("Pump head", units.length, digits, (shift) => dutyIn(outcome, shift)?.lift),
  );
  const zonesIn = (shift: Shift): string[] =>
    lines.flatMap((line) => (line.shift === shift ? line.given.name : []));
  const table = tabulate<Shift>("Shifts", shifts, [
    textColumn("Shift", ({ name }) => name),
    textColumn("Result", (shift) => resultOfScheme(outcome, [shift])),
    !standsAlone && textColumn("Zones", (shift) => zonesIn(shift).join(", ")),
    numberColumn("Flow", units.flow, 2, ({ flow }) => flow),
    standsAlone ? head : ifAny(shifts, head),
    fixed(numberColumn("Spare pressure", units.length, digits, (shift) => shift.sparePressure)),
    textColumn("At node", ({ worstNode }) => nodes[worstNode].id),
    numberColumn("Top velocity", units.velocity, 2, ({ topVelocity }) => topVelocity),
    standsAlone &&
      numberColumn(
        "Water power",
        powerUnitOf(main),
        2,
        (shift) => dutyIn(outcome, shift)?.waterPower,
      ),
    hasWaterNeed(outcome) && runTimeColumn(({ runTime }) => runTime),
    hasWaterNeed(outcome) && volumeColumn(units, ({ runTime, flow }) => runTime && runTime * flow),
    standsAlone && textColumn("Notes", (shift) => notesOf(shift).join(" ")),
  ]);
  return withFailing(table, shifts, (shift) => resultOfScheme(outcome, [shift]) === "fail");
}

/** A pipe of the main, or a section of a zone. */
interface SchemePipe extends CostedPipe {
  zone?: string;
  name: string;
}

/** Those that sizing chose. */
function pipesOf(outcome: SchemeOutcome): SchemePipe[] {
  const inMain = chosenPipes(outcome).map((each) => ({ ...each, name: each.pipe.id }));
  const inZones = chiefLines(outcome).flatMap(({ given, solved }) =>
    (solved?.zone.sections ?? []).flatMap((pipe, at) =>
      hasPipe(pipe) && !given.sections[at].kept
        ? { pipe, cost: solved?.sizing?.costs[at] ?? 0, zone: given.name, name: pipe.name }
        : [],
    ),
  );
  return [...inMain, ...inZones];
}

/** A row for each pipe that was chosen. */
export function chosenPipesTable(outcome: SchemeOutcome, standsAlone: boolean): ResultTable {
  const { units } = outcome.main;
  const pipes = pipesOf(outcome);
  // With nothing to choose, a row is still needed for the verdict.
  const rows: (SchemePipe | undefined)[] = standsAlone && pipes.length === 0 ? [undefined] : pipes;
  return tabulate("Chosen pipes", rows, [
    textColumn("Part", (each) => each && (each.zone ?? "Main")),
    textColumn("Pipe ID", (each) => each?.name),
    textColumn("Pipe", (each) => each?.pipe.product?.name),
    boreColumn("Diameter", units.diameter, 1, (each) => each?.pipe.diameter),
    costColumn(outcome, (each) => each?.cost, true),
    standsAlone &&
      textColumn("Notes", (each) => (each === rows[0] ? verdictOnScheme(outcome).join(" ") : "")),
  ]);
}

/** What PIPE.SCHEME_SIZE gives. */
export const sizedSchemeTable = (outcome: SchemeOutcome): ResultTable =>
  sideBySide(chosenPipesTable(outcome, true), billTable(outcome.bill, true));
