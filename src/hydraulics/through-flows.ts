/** The flow through each section: its own outflow and all those beyond. */
export function throughFlows(outflows: readonly number[]): number[] {
  const flows = [...outflows];
  for (let index = flows.length - 2; index >= 0; index--) flows[index] += flows[index + 1];
  return flows;
}
