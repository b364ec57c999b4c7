import { barr5, barr5Corrected, barr6 } from "../hydraulics/approximations.js";
import { colebrook } from "../hydraulics/colebrook.js";
import { frictionFactor, regime } from "../hydraulics/friction.js";
import { NOT_NEGATIVE } from "../units/bounds.js";
import * as the from "./parameters.js";
import { perPipe } from "./per-pipe.js";

export const FRICTION_FUNCTIONS = [
  perPipe({
    name: "COLEBROOK",
    help: "The exact Darcy friction factor by Colebrook-White, with no iteration.",
    parameters: [
      the.reynolds,
      the.relativeRoughness,
      the.oneOf(
        "regime",
        '"auto" (default) follows the flow regime. "turbulent" uses Colebrook-White at every Re.',
        {
          auto: "Laminar, then the critical zone, then Colebrook-White",
          turbulent: "Colebrook-White at every Reynolds number",
        },
      ),
    ],
    example: { args: [100000, 0.0001], gives: 0.018514 },
    compute: ([reynolds, relativeRoughness, choice]) =>
      (choice === "auto" ? frictionFactor : colebrook)(reynolds, relativeRoughness),
  }),
  perPipe({
    name: "BARR5",
    help: "Barr's equation 5 as Tjong and Brough print it. A misplaced bracket makes it badly wrong on smooth pipe: do not design with it.",
    parameters: [
      the.reynolds,
      the.relativeRoughness,
      the.flag("corrected", "TRUE moves the bracket to where it belongs."),
    ],
    example: { args: [100000, 0.001, true], gives: 0.0222 },
    compute: ([reynolds, relativeRoughness, corrected]) =>
      (corrected ? barr5Corrected : barr5)(reynolds, relativeRoughness),
  }),
  perPipe({
    name: "BARR6",
    help: "Barr's equation 6, an explicit Darcy friction factor within about 0.5% of Colebrook-White.",
    parameters: [the.reynolds, the.relativeRoughness],
    example: { args: [2300, 0], gives: 0.047015 },
    compute: ([reynolds, relativeRoughness]) => barr6(reynolds, relativeRoughness),
  }),
  perPipe({
    name: "FRICTION",
    help: "The Darcy friction factor by a named formula, at any Reynolds number, with no switch to 64/Re in laminar flow.",
    parameters: [the.reynolds, the.relativeRoughness, the.method],
    example: { args: [10000, 0, "blasius"], gives: 0.03164 },
    compute: ([reynolds, relativeRoughness, method]) =>
      method.friction(reynolds, relativeRoughness),
  }),
  perPipe({
    name: "REGIME",
    help: '"laminar" up to Re 2300, "turbulent" from 4000, and "critical" between.',
    parameters: [{ ...the.reynolds, bounds: NOT_NEGATIVE }],
    example: { args: [3000], gives: "critical" },
    compute: ([reynolds]) => regime(reynolds),
  }),
];
