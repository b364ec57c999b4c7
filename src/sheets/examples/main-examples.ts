import { NETWORK_JOBS } from "../../jobs/network.js";
import { SCHEME_JOBS } from "../../jobs/scheme.js";
import type { Workbook } from "../../workbook/workbook.js";
import type { Design } from "../design/record.js";
import { MAIN_CURVES, MAIN_NODES, MAIN_PIPES } from "./data/pumped-main.js";
import { EXAMPLE_NODES, EXAMPLE_PIPES } from "./data/ring-main.js";
import type { SchemeExample } from "./data/schemes.js";
import { insertDesign } from "./main.js";

const TO_SIZE = 'To have a pipe sized, clear it and choose "Size the pipes".';
const INVENTED = "These figures are invented.";

export const insertPumpedMain = (workbook: Workbook): Promise<Design> =>
  insertDesign(workbook, NETWORK_JOBS, {
    name: "Main",
    tables: { pipes: MAIN_PIPES, nodes: MAIN_NODES, curves: MAIN_CURVES },
    about: {
      pipes: `An invented main, shown in its worst shift. ${TO_SIZE}`,
      nodes: "A blank Shift means always, and a dash a head that is not fixed.",
      curves: INVENTED,
    },
    values: {
      minimumPressure: { text: "25", unit: "m" },
      maxVelocity: { text: "1.5", unit: "m/s" },
    },
  });

export const insertRingMain = (workbook: Workbook): Promise<Design> =>
  insertDesign(workbook, NETWORK_JOBS, {
    name: "Ring main",
    tables: { pipes: EXAMPLE_PIPES, nodes: EXAMPLE_NODES },
    about: {
      pipes: "An invented ring main. It needs no list of loops, and no guesses.",
      nodes: "A dash means that a head is not fixed.",
    },
    values: {},
  });

export const insertScheme = (workbook: Workbook, example: SchemeExample): Promise<Design> =>
  insertDesign(workbook, SCHEME_JOBS, {
    ...example,
    about: {
      pipes: `An invented scheme. A pump with no Curve is chosen for you. ${TO_SIZE}`,
      nodes:
        'A node feeds its Zone in its Shift. A Regulator is a pressure, or "auto" for what the zone needs.',
      zones: "Each zone's sections, from its node to its far end. Each ends in a lateral.",
      laterals: `${INVENTED} Type your data sheet's.`,
    },
  });
