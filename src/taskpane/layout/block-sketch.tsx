import type { JSX } from "preact";
import { rounded } from "../../cells/words.js";
import type { LaidSection, LaidBlocks } from "../../read/layout/read-layout.js";
import { fromSI } from "../../units/units.js";

/** In the drawing's own units, which are about pixels. */
const [WIDTH, HEIGHT, MARGIN] = [290, 150, 26];
/** More would run together. */
const MOST_DRAWN = 60;

/** One block from above, to scale: its submain runs down the page, and its laterals across. */
export function BlockSketch({ layout: { zones, units } }: { layout: LaidBlocks }): JSX.Element {
  const [{ sections, hasLevels }] = zones;
  let distance = 0;
  const rows = sections.map((section) => ({ ...section, chainage: (distance += section.length) }));
  const widest = (of: (row: LaidSection) => number): number =>
    rows.reduce((most, row) => Math.max(most, of(row)), 0);
  const [left, right] = [widest((row) => row.oppositeLength), widest((row) => row.lateralLength)];
  const scale = Math.min((WIDTH - 2 * MARGIN) / (left + right), (HEIGHT - 2 * MARGIN) / distance);
  const x = (across: number): number => WIDTH / 2 + scale * (across + (left - right) / 2);
  const y = (along: number): number => HEIGHT / 2 + scale * (along - distance / 2);
  const stride = Math.ceil(rows.length / Math.min(MOST_DRAWN, 1 + (scale * distance) / 3));
  const drawn = rows.filter((_, at) => at % stride === 0 || at === rows.length - 1);

  const corners = [rows[0], rows[rows.length - 1]].flatMap((row, end) => {
    const { elevation, lateralLength, oppositeLength } = row;
    const at = y(row.chainage) + (end === 0 ? -8 - scale * row.length : 14);
    const points = [
      [-oppositeLength, elevation + oppositeLength * row.oppositeSlope],
      [lateralLength, elevation + lateralLength * row.lateralSlope],
    ].filter(([across]) => scale * Math.abs(across) > MARGIN);
    return [[0, elevation], ...points].map(([across, level]) => ({ x: x(across), y: at, level }));
  });

  return (
    <svg
      class="sketch"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="The block from above"
    >
      {drawn.map(({ name, chainage, lateralLength, oppositeLength }) => (
        <path
          key={name}
          class="lateral"
          d={`M${x(-oppositeLength)} ${y(chainage)}H${x(lateralLength)}`}
        />
      ))}
      <path class="submain" d={`M${x(0)} ${y(0)}V${y(distance)}`} />
      <circle cx={x(0)} cy={y(0)} r={4} />
      {hasLevels &&
        corners.map(({ level, ...at }, index) => (
          <text key={index} {...at}>
            {rounded(fromSI(level, units.length), 5)}
          </text>
        ))}
    </svg>
  );
}
