import { expect, test } from "vitest";
import { attempt } from "../../../../src/cells/input-error.js";
import { writeInp } from "../../../../src/files/epanet/write-inp.js";
import { SCHEME_JOB } from "../../../../src/jobs/scheme.js";
import { jsonOf } from "../../../../src/reports/run-job.js";
import { missesOf } from "../../../support/balance.js";
import { sampleOf } from "../../../support/effort.js";
import { solveInp } from "../../../support/epanet.js";
import { block, check } from "../../../support/jobs.js";
import { seeded, times } from "../../../support/random.js";
import {
  LATERALS,
  missesInZone,
  randomScheme,
  randomZone,
  runScheme,
  schemeJson,
  zonesTable,
} from "../../../support/whole-schemes.js";

const FIRST_SEED = Number(process.env.SEED ?? 1);

function solved(seed, options) {
  const scheme = randomScheme(seeded(seed), { isPumpChosen: seed % 3 === 0, ...options });
  const outcome = runScheme(scheme.tables);
  return { ...scheme, outcome, json: jsonOf(SCHEME_JOB, outcome) };
}

const openIn = (json) =>
  json.zones.filter(({ shift, inletFlow }) => shift === json.shift && inletFlow !== null);

/** The main with each open zone's flow as a Demand, and a chosen pump's duty as its curve. */
function lumped({ links, nodes, curves }, json) {
  const flows = new Map(openIn(json).map(({ node, inletFlow }) => [node, 1000 * inletFlow]));
  const { pumpHead } = json.shifts.find(({ name }) => name === json.shift);
  const isChosen = ({ Type, Curve, Power }) => Type === "Pump" && !Curve && !Power;
  return {
    links: links.map((link) => (isChosen(link) ? { ...link, Curve: "Level" } : link)),
    nodes: nodes.map((node) => (node.Zone ? { ...node, Demand: flows.get(node.Node) ?? 0 } : node)),
    curves: [...curves, ...[0, 1].map((Flow) => ({ Curve: "Level", Flow, Head: pumpHead }))],
    exponent: 0.5,
  };
}

test.each([
  ["branched and looped mains", { devices: 0.05 }, 0],
  ["mains with every kind of valve", { devices: 0.25, hasPipework: true }, 0.02],
])("random schemes balance at every node and emitter, on %s", (_, options, refusedShare) => {
  const [count, refused, seen] = [sampleOf(150), [], new Set()];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
    const answer = attempt(() => solved(seed, options));
    if (answer instanceof Error) {
      refused.push(`${seed}: ${answer.message}`);
      continue;
    }
    const { main, sections, json } = answer;
    const misses = [missesOf(lumped(main, json), json)];
    for (const zone of openIn(json)) {
      const at = main.nodes.findIndex(({ Node }) => Node === zone.node);
      const { Elevation, Fixed, Regulator } = main.nodes[at];
      const held = Regulator === "auto" ? zone.neededPressure : (Regulator ?? Infinity);
      const offered = json.nodes[at].pressure - Fixed;
      expect(zone.inletPressure, `seed ${seed}`).toBeWithin(Math.min(offered, held), 1e-7);
      misses.push(
        missesInZone(
          sections.filter(({ Zone }) => Zone === zone.name),
          Elevation,
          zone,
        ),
      );
      seen.add(offered > held ? "regulated" : offered > zone.neededPressure ? "ample" : "short");
    }
    expect(Math.max(...misses.map(({ head }) => head)), `seed ${seed}`).toBeLessThan(1e-6);
    expect(Math.max(...misses.map(({ flow }) => flow)), `seed ${seed}`).toBeLessThan(1e-8);
  }
  expect(refused.length, refused.join("\n")).toBeLessThanOrEqual(Math.ceil(refusedShare * count));
  expect([...seen].sort()).toEqual(["ample", "regulated", "short"]);
});

/** Undefined where it does not converge. */
function byEpanet(text) {
  try {
    const answer = solveInp(text);
    return answer.warnings.some((code) => code < 4) ? undefined : answer;
  } catch (error) {
    if (!error.message.includes("Error 110")) throw error;
  }
}

test("they agree with EPANET through their own export, at every node and section", () => {
  const seeds = times(sampleOf(100), (at) => FIRST_SEED + at);
  const compared = seeds.filter((seed) => {
    const { outcome, json } = solved(seed, { devices: 0.05, isDarcy: true });
    const answer = byEpanet(writeInp(SCHEME_JOB.model(outcome)));
    if (!answer) return false;
    const { heads, flows } = answer;
    const moving = json.nodes.filter(({ id }) =>
      json.pipes.some(({ from, to, flow }) => Math.abs(flow) > 1e-9 && (from === id || to === id)),
    );
    // EPANET's Swamee-Jain friction is up to 3% from Colebrook-White.
    const allowed =
      0.1 +
      0.02 *
        (Math.max(...moving.map(({ head }) => head)) - Math.min(...moving.map(({ head }) => head)));
    for (const { id, head } of moving)
      expect(heads.get(id), `seed ${seed}, ${id}`).toBeWithin(head, allowed);
    // EPANET's emitters draw water in where they are dry.
    for (const { name, inletFlow, minPressure, sections } of openIn(json)) {
      if (minPressure < 3) continue;
      const { elevation } = outcome.lines
        .find(({ given }) => given.name === name)
        .given.sections.at(-1);
      const lost = sections.reduce((sum, { loss }) => sum + loss, 0);
      expect(heads.get(`${name}-${sections.length}`), `seed ${seed}, ${name}`).toBeWithin(
        elevation + sections.at(-1).pressure,
        allowed + 0.04 * lost,
      );
      expect(flows.get(`${name}-1`), `seed ${seed}, ${name}`).toBeNear(inletFlow, 0.02);
    }
    return true;
  });
  expect(compared.length).toBeGreaterThanOrEqual(0.9 * seeds.length);
});

test("a scheme of one zone equals the same pipes entered as one submain", () => {
  for (let seed = 1; seed <= sampleOf(100); seed++) {
    const random = seeded(seed);
    const [level, head, length] = [
      random.between(0, 10),
      random.between(25, 50),
      random.between(50, 600),
    ];
    const sections = randomZone(random, "Z", level);
    const hasLaterals = sections[0].Lateral !== "-";
    const withoutLaterals = (table) => (hasLaterals ? table : table.map((row) => row.slice(0, -3)));
    const {
      zones: [zone],
      result,
    } = schemeJson(
      {
        pipes: `Pipe ID,From,To,Length (m),Diameter (mm)\nM,Tank,A,${length},60`,
        nodes: `Node,Elevation (m),Head (m),Zone\nTank,0,${head},\nA,${level},-,Z`,
        zones: withoutLaterals(zonesTable(sections)),
        laterals: hasLaterals && LATERALS,
      },
      { maxVelocity: "1.5m/s" },
    );
    const lead = {
      ...sections[0],
      Length: length,
      Diameter: 60,
      Elevation: level,
      Outflow: 0,
      Lateral: "-",
      Run: null,
      Row: null,
    };
    const table = withoutLaterals(zonesTable([lead, ...sections]));
    const settings = { inletPressure: `${head}m`, inletElevation: "0m" };
    const [line] = (hasLaterals ? block(table, LATERALS, settings) : check(table, settings)).zones;
    expect(zone.inletFlow).toBeWithin(line.summary.inletFlow, 1e-10);
    expect(zone.minPressure).toBeWithin(line.summary.minPressure, 1e-6);
    zone.sections.forEach(({ pressure }, at) =>
      expect(pressure).toBeWithin(line.sections[at + 1].pressure, 1e-6),
    );
    expect(result === "fail", `seed ${seed}`).toBe(line.summary.result === "fail");
  }
});
