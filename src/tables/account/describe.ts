import { countOf } from "../../words.js";
import type { Column } from "../headers/columns.js";
import { SETTINGS } from "../settings/setting-list.js";
import type { TypedSettings } from "../settings/settings.js";
import type { Table } from "../table.js";
import type { TableAccount } from "./account.js";

export function describeTable({
  source,
  schema,
  rows,
  columns,
  zoneOf,
}: Table<string>): Omit<TableAccount, "fates" | "extent"> {
  return {
    source,
    size:
      countOf(rows.length, schema.noun) +
      (zoneOf ? `, ${countOf(new Set(zoneOf.values()).size, "zone")}` : ""),
    columns: (Object.values(columns) as Column<string>[]).map(({ heading, field, unit }) => ({
      heading,
      label: field.label,
      unit: unit?.label,
    })),
  };
}

export function creditsIn(settings: TypedSettings): string[] {
  return (["project", "designer"] as const).flatMap((key) => {
    const cell = settings[key]?.cell;
    return cell ? `${SETTINGS[key].label}: ${String(cell).trim()}` : [];
  });
}
