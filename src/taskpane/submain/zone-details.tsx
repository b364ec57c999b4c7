import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { notesOnTable } from "../../present/submain/basis.js";
import { inReportOrder } from "../../present/submain/edition.js";
import { kindsTables, lateralsTables } from "../../present/submain/lateral-tables.js";
import {
  resultOfZone,
  type SolvedSubmains,
  type SubmainOutcome,
  type ZoneOutcome,
} from "../../present/submain/outcome.js";
import { densityOf } from "../../present/submain/result-tables.js";
import {
  numberColumn,
  tabulate,
  textColumn,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { FoldedTables } from "../controls/data-table.js";
import type { DetailsProps } from "../job/shown.js";
import { cellOfSection, ZoneFaults } from "./submain-verdict.js";
import { ZoneFigures } from "./zone-figures.js";
import { ZoneList } from "./zone-list.js";

function zonesInBrief(outcome: SubmainOutcome): ResultTable {
  const { units, pressureUnit } = outcome;
  return tabulate<ZoneOutcome>("Zones", outcome.zones, [
    textColumn("Zone", ({ zone }) => zone.name),
    textColumn("Result", (zone) => resultOfZone(zone, outcome)),
    numberColumn("Min p", pressureUnit, 1, ({ summary }) => summary.minPressure, densityOf),
    outcome.emitterUnit
      ? numberColumn("Flow varies", UNITS.percent, 1, ({ summary }) => summary.flowVariation)
      : numberColumn("Varies", UNITS.percent, 1, ({ summary }) => summary.pressureVariation),
    numberColumn("Top V", units.velocity, 2, ({ summary }) => summary.topVelocity),
  ]);
}

/** The zones, and one zone's faults, picture and figures. */
export function ZoneDetails(props: DetailsProps<SolvedSubmains>): JSX.Element {
  const { result: outcome, report, links, picture } = props;
  const { zones } = outcome;
  const [name, setName] = useState<string>();
  const named = (wanted?: string): ZoneOutcome =>
    zones.find(({ zone }) => zone.name === wanted) ?? inReportOrder(outcome)[0];
  const shown = named(name);

  const own = [...kindsTables(outcome, [shown]), ...lateralsTables(outcome, [shown])];

  function choose(chosen: string): void {
    setName(chosen);
    links?.show(cellOfSection(outcome, named(chosen), 0), "");
  }

  return (
    <>
      {zones.length > 1 && (
        <>
          <ZoneList table={zonesInBrief(outcome)} chosen={shown.zone.name} onChoose={choose} />
          <ZoneFaults {...props} zone={shown} />
        </>
      )}
      <ZoneFigures outcome={outcome} zone={shown} picture={picture} />
      <p class="hint">{[...shown.zone.assumptions, ...notesOnTable(outcome)].join(" ")}</p>
      <FoldedTables tables={[...report.tables, ...own]} />
    </>
  );
}
