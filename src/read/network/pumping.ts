// A main's pumps: their efficiency, what their energy costs, and the one that is to be chosen.

import { USUAL_EFFICIENCY, USUAL_YEARS, type Energy } from "../../engine/model/energy.js";
import {
  isToBeChosen,
  type Link,
  type Main,
  type UnsizedPipe,
} from "../../engine/model/network.js";
import type { Reading } from "../../tables/reading/reading.js";
import { SETTINGS } from "../../tables/settings/setting-list.js";
import type { Settings } from "../../tables/settings/settings.js";
import { toSI } from "../../units/units.js";
import { refuseFraction } from "../limits.js";
import type { LinkRow } from "./link-columns.js";

type AnyLink = Link | UnsizedPipe;

/** A pump that has no efficiency of its own takes the setting's. */
export function giveEfficiencies(links: readonly AnyLink[], { pumpEfficiency }: Settings): void {
  // No pump is 0.7% efficient.
  const { value } = pumpEfficiency ?? {};
  const given = value !== undefined && value > 1 ? value / 100 : value;
  for (const link of links) {
    const efficiency = given ?? (isToBeChosen(link) ? USUAL_EFFICIENCY : undefined);
    if (link.kind === "pump" && link.efficiencies.length === 0 && efficiency)
      link.efficiencies = [{ flow: 0, efficiency }];
  }
}

/** Undefined unless there is both a price and a time. */
export function readEnergy(
  { settings: typed, notebook }: Reading,
  settings: Settings,
  links: readonly AnyLink[],
): Energy | undefined {
  const { energyPrice, pumpingHours, years, discountRate } = settings;
  const isChosen = links.some(isToBeChosen);
  // Only then can the cost of energy change a design.
  const tell = (place: string | undefined, text: string): void =>
    isChosen ? notebook.doubt(place ?? "Settings", text) : notebook.note(text);
  if (!energyPrice || !pumpingHours) {
    const lacking = SETTINGS[energyPrice ? "pumpingHours" : "energyPrice"].label;
    const { place } = typed.energyPrice ?? typed.pumpingHours ?? {};
    if (energyPrice ?? pumpingHours)
      tell(place, `The energy was not costed. Give the ${lacking} too.`);
    return undefined;
  }
  if (pumpingHours.value <= 24)
    tell(
      typed.pumpingHours?.place,
      "The Pumping hours were read as a whole year's. If they are a day's, multiply them by the days.",
    );
  refuseFraction("discountRate", settings, "cost");
  return {
    price: toSI(energyPrice),
    time: toSI(pumpingHours),
    years: years?.value ?? USUAL_YEARS,
    discountRate: discountRate ? toSI(discountRate) : 0,
  };
}

/** One pump can be chosen, and only for some pressure that is wanted. */
export function checkPumpToChoose(
  { links, nodes, limits }: Main<AnyLink>,
  rows: readonly LinkRow[],
): void {
  const [first, second] = [...links.keys()].filter((at) => isToBeChosen(links[at]));
  if (second !== undefined)
    rows[second].fail(
      "type",
      `pumps "${links[first].id}" and "${links[second].id}" both lack a Curve or a Power, and only one pump can be chosen at a time. Give one of them its Curve.`,
    );
  const isAsked = nodes.some(({ minimumPressure, feed }) => minimumPressure ?? feed);
  if (first !== undefined && !isAsked && limits.minimumPressure === undefined)
    rows[first].fail(
      "type",
      `pump "${links[first].id}" needs a Curve or a Power. Or give a Minimum pressure, to be told the duty that meets it.`,
    );
}
