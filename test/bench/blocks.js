import { priceOffers } from "../../lib/catalogue/offers.js";
import { readSeries } from "../../lib/catalogue/pipes.js";
import { checkZone } from "../../lib/engine/judge/check-zone.js";
import { sizeZone } from "../../lib/engine/size/line/size-zone.js";
import {
  blockAsNetwork,
  dripBlock,
  GROUNDS,
  HALF_DRY_KINDS,
  plainBlock,
} from "../support/blocks.js";
import { openInEpanet } from "../support/epanet.js";
import { atLeast, atMost, race } from "./timing.js";

// A solve here is the whole check of a zone that has been read, with its uniformities.

/** The worst of six: plain and compensating emitters, on level, rising and falling ground. */
async function halfDryOverWet() {
  const ratios = [];
  for (const kind of HALF_DRY_KINDS)
    for (const slope of GROUNDS) {
      const [dry, wet] = [plainBlock(kind, 50, 800, slope), plainBlock(kind, 500, 80, slope)];
      const [dryTime, wetTime] = await race([() => checkZone(dry), () => checkZone(wet)], 5);
      ratios.push(dryTime / wetTime);
    }
  return Math.max(...ratios);
}

export async function measure() {
  const [block, tenTimes] = [dripBlock(100), dripBlock(1000)];
  const { offers } = priceOffers(readSeries("PVC-U PN10"));
  function size() {
    const { faults } = sizeZone(block, offers);
    if (faults.length > 0) throw new Error(JSON.stringify(faults));
  }
  const epanet = openInEpanet(blockAsNetwork(block), { exponent: 0.46 });
  const [ours, theirs, larger, sizing] = await race([
    () => checkZone(block),
    epanet.solve,
    () => checkZone(tenTimes),
    size,
  ]);
  epanet.close();
  return [
    atLeast("20,000-emitter block, speed ÷ EPANET's", theirs / ours, 10),
    atMost("200,000 emitters ÷ 20,000, time", larger / ours, 12),
    atMost("Sizing the 20,000-emitter block ÷ solving it, time", sizing / ours, 30),
    atMost("A half-dry block ÷ a wet one with as many emitters, time", await halfDryOverWet(), 3),
  ];
}
