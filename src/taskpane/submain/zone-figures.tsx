import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { SubmainOutcome, ZoneOutcome } from "../../present/submain/outcome.js";
import { summaryTable } from "../../present/submain/result-tables.js";
import type { Draw } from "../../reports/chart.js";
import { display } from "../../reports/result-table.js";
import { Picture, type PictureChoice } from "../controls/picture.js";

interface ZoneFiguresProps {
  outcome: SubmainOutcome;
  zone: ZoneOutcome;
  picture: PictureChoice;
  label?: string;
}

/** One zone's picture and its chief figures. */
export function ZoneFigures({ outcome, zone, picture, label }: ZoneFiguresProps): JSX.Element {
  const { columns, rows } = useMemo(() => summaryTable(outcome, false), [outcome]);
  const figures = columns
    .map((column, at) => ({ column, value: rows[outcome.zones.indexOf(zone)][at] }))
    .filter(({ value }) => typeof value === "number");

  async function loadCharts(): Promise<Draw> {
    const { zoneCharts } = await import(
      /* webpackChunkName: "charts" */ "../../present/submain/zone-charts.js"
    );
    return (canvas) => zoneCharts(canvas, outcome, zone, ["pressure", "flow"]);
  }

  return (
    <>
      <Picture load={loadCharts} inputs={[zone]} choice={picture} label={label} />
      <dl class="figures">
        {figures.map(({ column, value }) => (
          <div key={column.heading}>
            <dt>{column.heading}</dt>
            <dd>{display(value, column)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
