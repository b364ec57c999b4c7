import { pressureOfHead, waterDensity, waterViscosity } from "../hydraulics/water.js";
import { ANY, checkBounds, POSITIVE, TEMPERATURE } from "../units/bounds.js";
import { toSI, UNITS } from "../units/units.js";
import * as the from "./parameters.js";
import { perPipe } from "./per-pipe.js";

const TEMPERATURE_PARAMETERS = [
  the.number("temperature", "Water temperature, from 0 to 100 °C.", ANY),
  the.oneOf("scale", '"C" (default) or "F".', { C: "Celsius", F: "Fahrenheit" }),
] as const;

const EFFICIENCY = { ...POSITIVE, max: 1, tooHigh: "It is a fraction: type 75% or 0.75." };

function celsius([value, scale]: readonly [number, "C" | "F"]): number {
  const unit = scale === "C" ? UNITS.celsius : UNITS.fahrenheit;
  return checkBounds(
    toSI({ value, unit }),
    TEMPERATURE,
    () => `temperature is ${value} ${unit.label}`,
  );
}

export const WATER_FUNCTIONS = [
  perPipe({
    name: "VISCOSITY",
    help: "The kinematic viscosity of water, in m²/s.",
    parameters: TEMPERATURE_PARAMETERS,
    example: { args: [10], gives: 1.306e-6 },
    compute: (temperature) => waterViscosity(celsius(temperature)),
  }),
  perPipe({
    name: "DENSITY",
    help: "The density of water, in kg/m³.",
    parameters: TEMPERATURE_PARAMETERS,
    example: { args: [68, "F"], gives: 998.2 },
    compute: (temperature) => waterDensity(celsius(temperature)),
  }),
  perPipe({
    name: "PRESSURE",
    help: "A head as a pressure: Pa for SI, kPa for metric flows, psi for US flows.",
    parameters: [the.head, the.units, the.density],
    result: "pressure",
    example: { args: [35, "L/s"], gives: 342.62 },
    compute: ([head, , density]) => pressureOfHead(head, density),
  }),
  perPipe({
    name: "POWER",
    help: "The power to lift a flow through a head: W for SI, kW for metric flows, hp for US flows.",
    parameters: [
      the.flow,
      the.head,
      the.units,
      the.density,
      the.number("efficiency", "Of the pump, as a fraction. Default: 1.", EFFICIENCY, {
        fallback: 1,
      }),
    ],
    result: "power",
    example: { args: [62, 35, "L/s", 1000, 0.75], gives: 28.374 },
    compute: ([flow, head, , density, efficiency]) =>
      (flow * pressureOfHead(head, density)) / efficiency,
  }),
];
