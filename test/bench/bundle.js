import { gzippedAtStartUp } from "../support/bundle.js";
import { atMost } from "./timing.js";

export async function measure() {
  return [atMost("kB gzipped before the functions are ready", gzippedAtStartUp() / 1000, 100)];
}
