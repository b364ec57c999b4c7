import type { Limits } from "../model/limits.js";
import { AT_REST } from "./at-rest.js";
import { BARB_LOSS } from "./barb-loss.js";
import type { Check } from "./check.js";
import { BACKWARD_BREAKER, FLOW_LIMIT, LOSS_CURVE, MAX_SUPPLY, VALVE_SETTING } from "./devices.js";
import { HOURS } from "./hours.js";
import { IMPLAUSIBLE_PRESSURE, IMPLAUSIBLE_VELOCITY } from "./implausible.js";
import { MAXIMUM_PRESSURE, SUPPLY } from "./maximum-pressure.js";
import { COMPENSATION, MINIMUM_PRESSURE } from "./minimum-pressure.js";
import { NEGATIVE_PRESSURE, SUCTION } from "./negative-pressure.js";
import { CUT_OFF, DRY_OUTLET } from "./no-water.js";
import { ONE_POINT_PUMP, PUMP_CURVE } from "./pumps.js";
import { RATED_PRESSURE } from "./rated-pressure.js";
import { RATING, RATING_IF_SHUT } from "./rating.js";
import { SIZES } from "./sizes.js";
import { SLOW_FLOW } from "./slow-flow.js";
import { SURGE, SURGE_IF_RIGID } from "./surge.js";
import { FLOW_VARIATION, PRESSURE_VARIATION } from "./variation.js";
import { VELOCITY } from "./velocity.js";
import { WARM_PLASTIC } from "./warm-plastic.js";

/** The rulebook. Every job runs it, and a row's notes follow its order. */
export const CHECKS: readonly Check[] = [
  VELOCITY,
  NEGATIVE_PRESSURE,
  SUCTION,
  MINIMUM_PRESSURE,
  DRY_OUTLET,
  CUT_OFF,
  COMPENSATION,
  MAXIMUM_PRESSURE,
  RATING,
  SURGE,
  PRESSURE_VARIATION,
  FLOW_VARIATION,
  SUPPLY,
  MAX_SUPPLY,
  VALVE_SETTING,
  FLOW_LIMIT,
  SIZES,
  HOURS,
  RATING_IF_SHUT,
  SURGE_IF_RIGID,
  WARM_PLASTIC,
  RATED_PRESSURE,
  BARB_LOSS,
  IMPLAUSIBLE_PRESSURE,
  IMPLAUSIBLE_VELOCITY,
  PUMP_CURVE,
  ONE_POINT_PUMP,
  LOSS_CURVE,
  BACKWARD_BREAKER,
  AT_REST,
  SLOW_FLOW,
];

/** The checks that a search must meet. */
export const bindingChecks = ({ heedsDoubts }: Limits): Check[] =>
  CHECKS.filter(({ severity, bounds }) => severity === "fail" || (heedsDoubts && bounds));
