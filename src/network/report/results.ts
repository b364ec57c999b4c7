import { isBeyondColebrookRange, regime } from "../../hydraulics/friction.js";
import { reynolds, velocity } from "../../hydraulics/head-loss.js";
import {
  numberColumn,
  tabulate,
  textColumn,
  type ResultTable,
} from "../../reports/result-table.js";
import { doubtSlowFlow } from "../../tables/account/slow-flow.js";
import type { Reading } from "../../tables/reading.js";
import type { UnitSystem } from "../../units/unit-systems.js";
import { UNITS } from "../../units/units.js";
import type { Network } from "../network.js";
import { readNetwork } from "../read/read-network.js";
import { resistance } from "../solve/resistance.js";
import { solveNetwork } from "../solve/solve.js";

interface PipeResult {
  id: string;
  from: string;
  to: string;
  /** Flow, velocity and loss are positive from `from` to `to`. */
  flow: number;
  velocity: number;
  loss: number;
  reynolds: number;
  frictionFactor: number | null;
  notes: string[];
}

interface NodeResult {
  id: string;
  head: number;
  pressure: number;
  demand: number;
  /** What a fixed head feeds in. */
  supply: number | null;
}

/** In SI units. */
export interface NetworkResults {
  pipes: PipeResult[];
  nodes: NodeResult[];
  /** As it was read, in the same order. */
  network: Network;
  units: UnitSystem;
}

export function networkResults(reading: Reading): NetworkResults {
  const network = readNetwork(reading);
  const open = network.pipes.filter((pipe) => !pipe.isClosed);
  const { flows, heads } = solveNetwork({ ...network, pipes: open });
  const flowOf = new Map(open.map((pipe, index) => [pipe, flows[index]]));
  const supplies = network.nodes.map(({ demand }) => demand);
  const pipes = network.pipes.map((pipe) => {
    const flow = flowOf.get(pipe) ?? 0;
    supplies[pipe.from] += flow;
    supplies[pipe.to] -= flow;
    const { friction, loss } = resistance(pipe, flow, network.viscosity);
    const re = reynolds(flow, pipe.diameter, network.viscosity);
    const notes = [
      regime(re) === "critical" && "critical zone",
      !pipe.hazenC &&
        isBeyondColebrookRange(re, pipe.roughness / pipe.diameter) &&
        "beyond Colebrook's tested range",
    ];
    return {
      id: pipe.id,
      from: network.nodes[pipe.from].id,
      to: network.nodes[pipe.to].id,
      flow,
      velocity: velocity(flow, pipe.diameter),
      loss,
      reynolds: re,
      frictionFactor: flow === 0 ? null : friction,
      notes: pipe.isClosed
        ? ["closed"]
        : pipe.fixedFriction
          ? []
          : notes.filter((note) => note !== false),
    };
  });
  const nodes = network.nodes.map(({ id, elevation, demand, head }, index) => ({
    id,
    head: heads[index],
    pressure: heads[index] - elevation,
    demand,
    supply: head === undefined ? null : supplies[index],
  }));
  const topVelocity = pipes.reduce((top, pipe) => Math.max(top, Math.abs(pipe.velocity)), 0);
  if (topVelocity > 0)
    doubtSlowFlow(reading, topVelocity, reading.source("pipes")?.name ?? "pipes");
  return { pipes, nodes, network, units: network.units };
}

export const isUnderSuction = ({ pressure }: NodeResult): boolean => pressure < -1e-9;

export function pipeResultsTable({ pipes, units }: NetworkResults): ResultTable {
  return tabulate("Pipes", pipes, [
    textColumn("Pipe ID", (pipe) => pipe.id),
    textColumn("From", (pipe) => pipe.from),
    textColumn("To", (pipe) => pipe.to),
    numberColumn("Flow", units.flow, 2, (pipe) => pipe.flow),
    numberColumn("Velocity", units.velocity, 2, (pipe) => pipe.velocity),
    numberColumn("Re", UNITS.none, 0, (pipe) => pipe.reynolds),
    numberColumn("f", UNITS.none, 5, (pipe) => pipe.frictionFactor ?? undefined),
    numberColumn("Loss", units.length, 3, (pipe) => pipe.loss),
    textColumn("Notes", (pipe) => pipe.notes.join("; ")),
  ]);
}

export function nodeResultsTable({ nodes, units }: NetworkResults): ResultTable {
  return tabulate("Nodes", nodes, [
    textColumn("Node", (node) => node.id),
    numberColumn("Head", units.length, 3, (node) => node.head),
    numberColumn("Pressure", units.length, 3, (node) => node.pressure),
    numberColumn("Demand", units.flow, 2, (node) => node.demand),
    numberColumn("Supply", units.flow, 2, (node) => node.supply ?? undefined),
    textColumn("Notes", (node) => (isUnderSuction(node) ? "negative pressure" : "")),
  ]);
}
