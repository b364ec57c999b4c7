// Whether a network's JSON obeys each law, worked from the tables and not by the solver's code.

import { hazenWilliamsLoss, headLoss } from "../../lib/index.js";

const WEIGHT = 998.207 * 9.80665;

/** By EPANET's manual. Flows are in L/s. */
export function liftOf({ Curve, Power }, curves, flow) {
  if (Power) return (1e6 * Power) / (WEIGHT * flow);
  const points = curves.filter((point) => point.Curve === Curve);
  const [a, b, c] = points;
  if (!b) return (4 / 3) * a.Head - (a.Head / 3) * (flow / a.Flow) ** 2;
  if (points.length === 3 && a.Flow === 0) {
    const power = Math.log((a.Head - c.Head) / (a.Head - b.Head)) / Math.log(c.Flow / b.Flow);
    return a.Head - (a.Head - b.Head) * (flow / b.Flow) ** power;
  }
  const end = points.slice(1).find((point) => point.Flow >= flow) ?? points.at(-1);
  const start = points[points.indexOf(end) - 1];
  return start.Head + ((end.Head - start.Head) * (flow - start.Flow)) / (end.Flow - start.Flow);
}

/** Flows are in m³/s. */
export function lossOf({ Length = 0, Diameter, C, Roughness = 0, Minor = 0 }, flow) {
  const pipe = { length: Length, diameter: Diameter / 1000, roughness: Roughness / 1000 };
  const speed = flow / ((Math.PI / 4) * pipe.diameter ** 2);
  const friction = C ? hazenWilliamsLoss(flow, pipe.diameter, Length, C) : headLoss(flow, pipe);
  return friction + (Minor * speed * Math.abs(speed)) / 19.6133;
}

/** The metres by which a link is off its law. */
function missOf(link, { flow, notes }, [inlet, outlet], held, curves) {
  if (inlet === null || outlet === null || /stopped/.test(notes)) return flow === 0 ? 0 : Infinity;
  const isOneWay = link.Type || link.Status === "CV";
  if (isOneWay && flow < 0) return Infinity;
  const gain = link.Type === "Pump" ? liftOf(link, curves, 1000 * flow) : -lossOf(link, flow);
  const passed = link.Type === "PRV" ? Math.min(inlet + gain, held) : inlet + gain;
  return isOneWay && flow === 0 ? Math.max(0, passed - outlet) : Math.abs(passed - outlet);
}

/** The worst miss of any head, in metres, and of any flow, in m³/s. */
export function missesOf({ links, nodes, curves, exponent }, json) {
  const at = new Map(nodes.map((node, index) => [node.Node, { ...node, ...json.nodes[index] }]));
  const surpluses = new Map(json.nodes.map(({ id, demand }) => [id, -demand]));
  const heads = links.map((link, index) => {
    const [from, to, result] = [at.get(link.From), at.get(link.To), json.pipes[index]];
    surpluses.set(link.From, surpluses.get(link.From) - result.flow);
    surpluses.set(link.To, surpluses.get(link.To) + result.flow);
    return missOf(link, result, [from.head, to.head], to.Elevation + link.Setting, curves);
  });
  const flows = [...at.values()].flatMap(
    ({ id, Head, Demand = 0, Emitter = 0, Rated = 1, ...result }) => {
      if (Head !== undefined || result.head === null) return [];
      const drawn = (pressure) =>
        (Demand + Emitter * (Math.max(0, pressure) / Rated) ** exponent) / 1000;
      const [least, most] = [drawn(result.pressure - 1e-7), drawn(result.pressure + 1e-7)];
      return [Math.abs(surpluses.get(id)), least - result.demand, result.demand - most];
    },
  );
  return { head: Math.max(...heads), flow: Math.max(0, ...flows) };
}
