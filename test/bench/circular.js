import { scan } from "../../lib/audit/scan.js";
import { circularColumn, snapshotOf } from "../support/books.js";
import { atMost, race } from "./timing.js";

export async function measure() {
  const scanOf = (count) => {
    const snapshot = snapshotOf({ Sheet1: circularColumn(count) });
    return async () => {
      const { findings } = await scan(snapshot);
      if (findings[0].changes.length !== count)
        throw new Error("The scan did not prove every loop.");
    };
  };
  const [large, small] = await race([scanOf(50_000), scanOf(5000)], 5);
  return [atMost("50,000 circular cells ÷ 5,000, time to scan and prove", large / small, 13)];
}
