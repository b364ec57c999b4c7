import { LinkProperty, NodeProperty, Project, Workspace } from "epanet-js";

/** EPANET's gravity is 32.2 ft/s², and its viscosity is relative to 1.1e-5 ft²/s. */
const RELATIVE_VISCOSITY = 1.0034e-6 / (1.1e-5 * 0.3048 ** 2);

/** m³/s, by EPANET's code: CFS, GPM, MGD, IMGD, AFD, LPS, LPM, MLD, CMH, CMD and CMS. */
export const FLOW_UNITS = [
  ...[0.0283168466, 6.30901964e-5, 0.0438126364, 0.0526167824, 0.0142764102],
  ...[1e-3, 1 / 6e4, 1 / 86.4, 1 / 3600, 1 / 86400, 1],
];

const workspace = new Workspace();
await workspace.loadModule();

/** Opens a network, given in SI units, in EPANET. A node's `emitter` is its flow at 1 m of pressure. */
export function openInEpanet({ links: pipes, nodes }, { exponent = 0.5, accuracy = 1e-8 } = {}) {
  const junctions = nodes.filter((node) => node.head === undefined);
  const input = [
    "[JUNCTIONS]",
    ...junctions.map(({ id, elevation, demand }) => `${id} ${elevation} ${1000 * demand}`),
    "[RESERVOIRS]",
    ...nodes.filter((node) => node.head !== undefined).map(({ id, head }) => `${id} ${head}`),
    "[PIPES]",
    ...pipes.map(({ id, from, to, length, diameter, roughness, minorK }) =>
      [id, nodes[from].id, nodes[to].id, length, 1000 * diameter, 1000 * roughness, minorK].join(
        " ",
      ),
    ),
    "[EMITTERS]",
    ...junctions.filter((node) => node.emitter).map(({ id, emitter }) => `${id} ${1000 * emitter}`),
    "[OPTIONS]",
    "UNITS LPS",
    "HEADLOSS D-W",
    `VISCOSITY ${RELATIVE_VISCOSITY}`,
    `EMITTER EXPONENT ${exponent}`,
    "BACKFLOW ALLOWED NO",
    "TRIALS 500",
    "[END]",
  ];
  return openInp(input.join("\n"), accuracy);
}

/** Opens the text of a file in LPS, to be solved as often as is wanted. */
export function openInp(text, accuracy) {
  workspace.writeFile("network.inp", text);
  const project = new Project(workspace);
  project.open("network.inp", "network.rpt", "network.out");
  // The input file cannot ask for better than 1e-5.
  if (accuracy) project.setOption(1, accuracy);
  return {
    solve() {
      project.openH();
      project.initH(10);
      project.runH();
      project.closeH();
    },
    head: (id) => project.getNodeValue(project.getNodeIndex(id), NodeProperty.Head),
    flow: (id) => project.getLinkValue(project.getLinkIndex(id), LinkProperty.Flow) / 1000,
    close: () => project.close(),
  };
}

/**
 * What EPANET finds at time zero for the text of a file, in SI units.
 * `warnings` has the numbers of its warnings, such as 1 for no convergence.
 */
export function solveInp(text) {
  workspace.writeFile("given.inp", text);
  const project = new Project(workspace);
  const [warnings, { warn }] = [[], console];
  console.warn = (message) => warnings.push(Number(/\d+/.exec(message)));
  try {
    project.open("given.inp", "given.rpt", "given.out");
    project.openH();
    project.initH(0);
    project.runH();
    const units = project.getFlowUnits();
    const [metres, flowUnit] = [units < 5 ? 0.3048 : 1, FLOW_UNITS[units]];
    const byId = (count, idOf, valueOf) =>
      new Map(Array.from({ length: count }, (_, at) => [idOf(at + 1), valueOf(at + 1)]));
    return {
      warnings,
      heads: byId(
        project.getCount(0),
        project.getNodeId,
        (node) => metres * project.getNodeValue(node, NodeProperty.Head),
      ),
      flows: byId(
        project.getCount(2),
        project.getLinkId,
        (link) => flowUnit * project.getLinkValue(link, LinkProperty.Flow),
      ),
    };
  } finally {
    console.warn = warn;
    project.close();
  }
}

/** A zone with an inlet pressure, as a network. */
export function zoneAsNetwork({ sections, inletElevation, inletPressure, outlets }) {
  const ends = sections.map(({ elevation, outflow }, index) => ({
    id: `N${index}`,
    elevation,
    demand: outlets ? 0 : outflow,
    emitter: outlets && outflow / outlets.ratedPressure ** outlets.exponent,
  }));
  return {
    nodes: [{ id: "Inlet", head: inletElevation + inletPressure }, ...ends],
    links: sections.map((section, index) => ({
      ...section,
      id: `P${index}`,
      from: index,
      to: index + 1,
    })),
  };
}
