import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { inShifts } from "../../present/network/shift-wording.js";
import {
  asSubmains,
  chiefLines,
  isFailing,
  resultOfLine,
  type SchemeOutcome,
  type SolvedScheme,
  type ZoneLine,
} from "../../present/scheme/outcome.js";
import { notesOnLine, schemeShiftsTable } from "../../present/scheme/result-tables.js";
import { groupingTables } from "../../present/scheme/timetable.js";
import { flushingOfZone } from "../../present/submain/wording.js";
import type { Draw } from "../../reports/chart.js";
import {
  asNeed,
  numberColumn,
  pressureColumns,
  tabulate,
  textColumn,
  type ResultTable,
} from "../../reports/result-table.js";
import { applyShifts } from "../../sheets/sizes/apply-shifts.js";
import { DataTable, FoldedTables } from "../controls/data-table.js";
import { Picture } from "../controls/picture.js";
import type { DetailsProps } from "../job/shown.js";
import { VerdictBox } from "../job/verdict-box.js";
import { chiefFigures, ShiftChoice } from "../network/main-details.js";
import { cellOfSection } from "../submain/submain-verdict.js";
import { ZoneFigures } from "../submain/zone-figures.js";
import { ZoneList } from "../submain/zone-list.js";

/** Each zone in its worst shift, whichever is on show. */
function zonesInBrief(outcome: SchemeOutcome): ResultTable {
  const lines = chiefLines({ ...outcome, main: { ...outcome.main, chosenShift: undefined } });
  const pressure = pressureColumns<ZoneLine>(
    outcome.submains.pressureUnit,
    1,
    ({ given }) => given.fluid.density,
  );
  return tabulate<ZoneLine>("Zones", lines, [
    textColumn("Zone", ({ given }) => given.name),
    textColumn("Result", (line) => resultOfLine(line, outcome)),
    numberColumn("Flow", outcome.main.units.flow, 1, ({ solved }) => solved?.summary.inletFlow),
    asNeed(pressure("Needs", ({ feed }) => feed?.needs)),
    pressure("Gets", ({ solved }) => solved?.inletPressure),
  ]);
}

function OneZone({ line, outcome }: { line: ZoneLine; outcome: SchemeOutcome }): JSX.Element {
  const { given, shift, solved } = line;
  const picture = useState(0);
  const alone = useMemo(() => asSubmains(outcome, [line]), [line, outcome]);
  const verdict = [
    `Zone "${given.name}"${shift ? inShifts(outcome.main, [shift.name]) : ""}: ${resultOfLine(line, outcome)}.`,
    ...notesOnLine(line, outcome),
    ...(solved ? flushingOfZone(solved, alone) : []),
  ];
  return (
    <>
      <VerdictBox report={{ result: resultOfLine(line, outcome), verdict, doubts: [] }} />
      {solved && (
        <ZoneFigures outcome={alone} zone={solved} picture={picture} label="Picture of the zone" />
      )}
    </>
  );
}

function OfferedShifts({ result, workbook, act }: DetailsProps<SolvedScheme>): JSX.Element | null {
  const [table] = groupingTables(result);
  if (!table) return null;
  return (
    <div class="next">
      <DataTable table={table} />
      <button
        type="button"
        onClick={() => act((now, solved) => applyShifts(workbook, now, solved))}
      >
        Use these shifts
      </button>
    </div>
  );
}

/** The drawing, the zones, the one that is chosen, and then the shifts. */
export function SchemeDetails(props: DetailsProps<SolvedScheme>): JSX.Element {
  const { result: outcome, report, links, picture } = props;
  const [name, setName] = useState<string>();
  const lines = chiefLines(outcome);
  const named = (wanted?: string): ZoneLine =>
    lines.find(({ given }) => given.name === wanted) ?? lines.find(isFailing) ?? lines[0];

  async function loadCharts(): Promise<Draw> {
    const { overviewCharts } = await import(
      /* webpackChunkName: "charts" */ "../../present/scheme/charts.js"
    );
    return (canvas) => overviewCharts(canvas, outcome);
  }

  function choose(chosen: string): void {
    const { submains } = outcome;
    setName(chosen);
    links?.show(
      cellOfSection(submains, { zone: named(chosen).given }, 0),
      `${submains.table.source.name},`,
    );
  }

  return (
    <>
      <OfferedShifts {...props} />
      <Picture load={loadCharts} inputs={[outcome]} choice={picture} onPart={choose} />
      <ZoneList table={zonesInBrief(outcome)} chosen={named(name).given.name} onChoose={choose} />
      <OneZone line={named(name)} outcome={outcome} />
      <DataTable table={chiefFigures(schemeShiftsTable(outcome, false))} />
      <ShiftChoice {...props} />
      <FoldedTables tables={report.tables} />
    </>
  );
}
