import type { Cell } from "../../cells/cell.js";
import { countOf } from "../../cells/words.js";
import { unitsOf } from "../../units/unit-names.js";
import type { ColumnAccount, ColumnList, Credits } from "../account/account.js";
import { isFigure } from "../cell-kinds.js";
import { nameToChoose, type Field } from "../field.js";
import { callName } from "../headers/chosen.js";
import { columnsOf } from "../headers/columns.js";
import { headingAsRead } from "../headers/header.js";
import { splitHeading } from "../heading.js";
import { resultNamedBy } from "../result-names.js";
import type { Table } from "../rows/table.js";
import type { Schema } from "../schema.js";
import { isToIgnore, tableNameOf } from "../settings/column-choices.js";
import { LIST_HEADINGS } from "../settings/listed.js";
import type { TypedSettings } from "../settings/settings.js";
import type { Surveyed } from "./survey.js";

export function sizeOfTable({ schema, rows, zoneOf }: Table<string>): string {
  const zones = zoneOf ? `, ${countOf(new Set(zoneOf.values()).size, "zone")}` : "";
  return countOf(rows.length, schema.noun) + zones;
}

function showsPercents({ source, rows }: Table<string>, index: number): boolean {
  if (!source.hasPercents) return false;
  const figures = rows.map((row) => source.cells[row.index][index]).filter(isFigure);
  return (
    figures.length > 0 && figures.every((cell) => typeof cell === "string" && cell.endsWith("%"))
  );
}

function meaningsIn({ fields, hasNoResults }: Schema<string>): ColumnList["meanings"] {
  const unitLabels = (dimension: Field["dimension"]): string[] =>
    dimension === "text" ? [] : unitsOf(dimension).map(({ label }) => label);
  const inputs = Object.values(fields).map((field) => ({
    name: nameToChoose(field),
    units: unitLabels(field.dimension),
  }));
  const results = [
    { name: "Velocity", units: unitLabels("velocity") },
    { name: "Head loss", units: unitLabels("pressure") },
    { name: "Pressure", units: unitLabels("pressure") },
  ];
  return [...inputs, ...(hasNoResults ? [] : results)];
}

/** @param table undefined if it could not be read, so that only its header says what it has */
export function listColumns(
  { schema, headers }: Surveyed,
  table: Table<string> | undefined,
  scoped: (name: string) => string,
): ColumnList {
  const columns = headers.flatMap((header, part) => {
    const all = [...header.columns, ...header.others].sort((a, b) => a.index - b.index);
    const layout = table?.parts[part]?.layout;
    const read = layout ? columnsOf(layout.columns) : header.columns;
    return all.map((headed): ColumnAccount => {
      const { heading, index, choice } = headed;
      const column = read.find((other) => other.index === index);
      const isIgnored = choice !== undefined && isToIgnore(choice);
      const said = splitHeading(headingAsRead(headed));
      return {
        heading,
        name: scoped(callName(headed, all)),
        meaning: column
          ? nameToChoose(schema.fields[column.key])
          : isIgnored
            ? "Ignore"
            : resultNamedBy(said.name),
        unit: column ? column.unit?.label : said.unit || splitHeading(heading).unit,
        holdsFractions: table && column && showsPercents(table, index),
        entry: choice?.guess ? undefined : choice?.entry,
      };
    });
  });
  const isListed = ({ heading, meaning }: ColumnAccount): boolean =>
    !meaning && LIST_HEADINGS.some((own) => own === heading);
  const distinct = new Map(
    columns.filter((each) => !isListed(each)).map((each) => [each.name, each]),
  );
  return {
    table: tableNameOf(schema),
    columns: [...distinct.values()],
    meanings: meaningsIn(schema),
  };
}

export function creditsIn({ project, designer }: TypedSettings): Credits {
  const textOf = (cell?: Cell): string | undefined => String(cell ?? "").trim() || undefined;
  return { project: textOf(project?.cell), designer: textOf(designer?.cell) };
}
