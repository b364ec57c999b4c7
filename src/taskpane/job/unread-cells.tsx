import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { areaAddress } from "../../cells/address.js";
import { listOf } from "../../cells/words.js";
import { unreadCells, type DesignSnapshot } from "../../sheets/design/snapshot.js";

/** Names the figures on a design's sheets that it does not read. */
export function UnreadCells({ snapshot }: { snapshot: DesignSnapshot }): JSX.Element | null {
  const unread = useMemo(() => unreadCells(snapshot), [snapshot]);
  if (unread.length === 0) return null;
  const places = unread.map(({ sheet, area }) => `${areaAddress(area)} of "${sheet}"`);
  return <p class="note">Not read, and taken as another table: {listOf(places, "and", 4)}.</p>;
}
