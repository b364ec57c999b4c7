import { solveNetwork } from "../../lib/engine/solve/network/solve-network.js";
import { runJob } from "../../lib/reports/run-job.js";
import { SUBMAIN_JOB } from "../../lib/jobs/submain.js";
import { solveZone } from "../../lib/engine/solve/line/solve-zone.js";
import { openInEpanet, zoneAsNetwork } from "../support/epanet.js";
import { table } from "../support/fixtures.js";
import { gridNetwork } from "../support/models.js";
import { seeded } from "../support/random.js";
import { atLeast, atMost, race } from "./timing.js";

// EPANET's time is that of openH, initH, runH and closeH: ordering and solving, but not reading its
// input.

/** Neither side's answers are kept, so neither pays to store them. */
const repeated = (task) => () => {
  for (let count = 0; count < 2000; count++) task();
};

export async function measure() {
  const source = { name: "table", cells: table("submain-30") };
  const [{ zone: read }] = runJob(SUBMAIN_JOB, { table: source }, {}).zones;
  const zone = {
    ...read,
    inletPressure: 35,
    inletElevation: 4.2,
    outlets: { ratedPressure: 30, exponent: 0.5 },
  };
  const submain = openInEpanet(zoneAsNetwork(zone));
  const [ours, theirs] = await race([repeated(() => solveZone(zone)), repeated(submain.solve)]);
  submain.close();

  const network = gridNetwork(50, seeded(3));
  const grid = openInEpanet(network);
  const [oursOnGrid, theirsOnGrid] = await race([() => solveNetwork(network), grid.solve]);
  grid.close();
  return [
    atLeast("30-section submain, speed ÷ EPANET's", theirs / ours, 1),
    atMost("2,500-node grid, time ÷ EPANET's", oursOnGrid / theirsOnGrid, 0.5),
  ];
}
