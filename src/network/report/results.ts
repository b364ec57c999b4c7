import { isBeyondColebrookRange, regime } from "../../hydraulics/friction.js";
import { reynolds, velocity } from "../../hydraulics/head-loss.js";
import { DARCY_METHOD, type Report } from "../../reports/report.js";
import {
  numberColumn,
  tabulate,
  textColumn,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { countOf, listOf } from "../../words.js";
import type { TabledNetwork } from "../read/read-network.js";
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

/** In SI units. This is also the JSON. */
export interface NetworkResults {
  pipes: PipeResult[];
  nodes: NodeResult[];
  notes: string[];
}

export function networkResults(network: TabledNetwork): NetworkResults {
  const { flows, heads } = solveNetwork(network);
  const supplies = network.nodes.map(({ demand }) => demand);
  const pipes = network.pipes.map((pipe, index) => {
    const flow = flows[index];
    supplies[pipe.from] += flow;
    supplies[pipe.to] -= flow;
    const { friction, loss } = resistance(pipe, flow, network.viscosity);
    const re = reynolds(flow, pipe.diameter, network.viscosity);
    const notes = [
      regime(re) === "critical" && "critical zone",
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
      notes: pipe.fixedFriction ? [] : notes.filter((note) => note !== false),
    };
  });
  const nodes = network.nodes.map(({ id, elevation, demand, head }, index) => ({
    id,
    head: heads[index],
    pressure: heads[index] - elevation,
    demand,
    supply: head === undefined ? null : supplies[index],
  }));
  return { pipes, nodes, notes: network.notes };
}

const isUnderSuction = ({ pressure }: NodeResult): boolean => pressure < -1e-9;

/** The first row's notes also state what was assumed. */
export function pipeResultsTable(
  { pipes, notes }: NetworkResults,
  { units }: TabledNetwork,
  standsAlone = true,
): ResultTable {
  return tabulate("Pipes", pipes, [
    textColumn("Pipe ID", (pipe) => pipe.id),
    textColumn("From", (pipe) => pipe.from),
    textColumn("To", (pipe) => pipe.to),
    numberColumn("Flow", units.flow, 2, (pipe) => pipe.flow),
    numberColumn("Velocity", units.velocity, 2, (pipe) => pipe.velocity),
    numberColumn("Re", UNITS.none, 0, (pipe) => pipe.reynolds),
    numberColumn("f", UNITS.none, 5, (pipe) => pipe.frictionFactor ?? undefined),
    numberColumn("Loss", units.length, 3, (pipe) => pipe.loss),
    textColumn("Notes", (pipe) =>
      [...pipe.notes, ...(standsAlone && pipe === pipes[0] ? notes : [])].join("; "),
    ),
  ]);
}

export function nodeResultsTable({ nodes }: NetworkResults, { units }: TabledNetwork): ResultTable {
  return tabulate("Nodes", nodes, [
    textColumn("Node", (node) => node.id),
    numberColumn("Head", units.length, 3, (node) => node.head),
    numberColumn("Pressure", units.length, 3, (node) => node.pressure),
    numberColumn("Demand", units.flow, 2, (node) => node.demand),
    numberColumn("Supply", units.flow, 2, (node) => node.supply ?? undefined),
    textColumn("Notes", (node) => (isUnderSuction(node) ? "negative pressure" : "")),
  ]);
}

export function networkReport(results: NetworkResults, network: TabledNetwork): Report {
  const underSuction = results.nodes.filter(isUnderSuction).map(({ id }) => `"${id}"`);
  return {
    title: "Pipe network",
    verdict: [
      `Solved: ${countOf(results.pipes.length, "pipe")} and ${countOf(results.nodes.length, "node")}.`,
      ...(underSuction.length > 0 ? [`The pressure is negative at ${listOf(underSuction)}.`] : []),
    ],
    tables: [pipeResultsTable(results, network, false), nodeResultsTable(results, network)],
    standalone: () => pipeResultsTable(results, network),
    basis: [
      `Viscosity: ${network.viscosity.toExponential(4)} m²/s. Flow and loss are positive from From to To.`,
      ...results.notes,
      `${DARCY_METHOD} The turbulent law is Colebrook-White.`,
    ],
  };
}
