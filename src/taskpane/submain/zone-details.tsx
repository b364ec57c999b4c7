import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { hasPipe } from "../../engine/model/zone.js";
import { arePriced } from "../../present/bill.js";
import { billOfMaterials } from "../../present/submain/bill.js";
import { blockTables } from "../../present/submain/lateral-tables.js";
import type { SolvedSubmains, ZoneOutcome } from "../../present/submain/outcome.js";
import { summaryTable } from "../../present/submain/result-tables.js";
import { notesOnTable } from "../../present/submain/wording.js";
import type { Draw } from "../../reports/chart.js";
import { display } from "../../reports/result-table.js";
import { DataTable, FoldedTables } from "../controls/data-table.js";
import { Picture } from "../controls/picture.js";
import type { DetailsProps } from "../job/shown.js";
import { cellOfSection, ZoneFaults } from "./submain-verdict.js";
import { worstFirst, ZoneList } from "./zone-list.js";

/** The zones, and one zone's faults, picture and figures. */
export function ZoneDetails(props: DetailsProps<SolvedSubmains>): JSX.Element {
  const { result: outcome, report, links, picture } = props;
  const { zones, costBasis } = outcome;
  const [name, setName] = useState<string>();
  const { columns, rows } = useMemo(() => summaryTable(outcome, false), [outcome]);
  const named = (wanted?: string): ZoneOutcome =>
    zones.find(({ zone }) => zone.name === wanted) ?? worstFirst(outcome)[0];
  const shown = named(name);
  const index = zones.indexOf(shown);
  const figures = columns
    .map((column, at) => ({ column, value: rows[index][at] }))
    .filter(({ value }) => typeof value === "number");

  const hasBill =
    costBasis ?? arePriced(zones.flatMap(({ zone }) => zone.sections.filter(hasPipe)));
  const own = blockTables(outcome, [shown]).filter(
    ({ title }) => !report.tables.some((table) => table.title === title),
  );

  async function loadCharts(): Promise<Draw> {
    const { zoneCharts } = await import(
      /* webpackChunkName: "charts" */ "../../present/submain/zone-charts.js"
    );
    return (canvas) => zoneCharts(canvas, outcome, shown, ["pressure", "flow"]);
  }

  function choose(chosen: string): void {
    setName(chosen);
    links?.show(cellOfSection(outcome, named(chosen), 0), "");
  }

  return (
    <>
      {zones.length > 1 && (
        <>
          <ZoneList outcome={outcome} chosen={shown.zone.name} onChoose={choose} />
          <ZoneFaults {...props} zone={shown} />
        </>
      )}
      <Picture load={loadCharts} inputs={[shown]} choice={picture} />
      <dl class="figures">
        {figures.map(({ column, value }) => (
          <div key={column.heading}>
            <dt>{column.heading}</dt>
            <dd>{display(value, column)}</dd>
          </div>
        ))}
      </dl>
      <p class="hint">{[...shown.zone.assumptions, ...notesOnTable(outcome)].join(" ")}</p>
      {hasBill && (
        <DataTable table={billOfMaterials({ ...outcome, costBasis: costBasis ?? "price" })} />
      )}
      <FoldedTables tables={[...report.tables, ...own]} />
    </>
  );
}
