/** Zones of twelve 20 m sections. Those numbered in `failing` end in a pipe that is too small. */
export function scheme(zones, failing = []) {
  const rows = [
    ["Zone", "Section", "Length (m)", "Pipe", "Outflow (L/s)", "Minor K", "Elevation (m)"],
  ];
  for (let zone = 1; zone <= zones; zone++) {
    for (let section = 1; section <= 12; section++) {
      const size = section <= 4 ? 125 : section > 8 && failing.includes(zone) ? 50 : 110;
      rows.push([
        `B${zone}`,
        `S${section}`,
        20,
        `PVC-U PN10 DN${size}`,
        1.05,
        0.15,
        10 + section / 20,
      ]);
    }
  }
  return rows;
}
