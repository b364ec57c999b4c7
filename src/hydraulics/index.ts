export {
  APPROXIMATIONS,
  barr5,
  barr5Corrected,
  barr6,
  type Approximation,
} from "./approximations.js";
export { colebrook } from "./colebrook.js";
export { frictionFactor, regime, type FrictionLaw, type Regime } from "./friction.js";
export {
  hazenWilliamsLoss,
  headLoss,
  pipeFlow,
  reynolds,
  velocity,
  type Pipe,
  type PipeFlow,
} from "./head-loss.js";
export { diameterForLoss, flowForLoss, roughnessForLoss } from "./inverses.js";
export { splitFlow, type ParallelFlow } from "./parallel.js";
export {
  GRAVITY,
  WATER,
  pressureOfHead,
  waterDensity,
  waterViscosity,
  type Fluid,
} from "./water.js";
