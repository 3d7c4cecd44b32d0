const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [760, 380, 60, 150, 20, 45];
const COLOURS = ["#0f6cbd", "#c4314b", "#107c10", "#8764b8", "#ca5010", "#038387", "#69797e", "#986f0b"];
const GAPS = [0, 1, 3, 10, 30, 100, 300];
const TIMES = [0.1, 0.3, 1, 3, 10, 30];

const x = (seconds) =>
  (LEFT + ((WIDTH - LEFT - RIGHT) * Math.log10(Math.min(30, Math.max(0.1, seconds)) / 0.1)) / Math.log10(300)).toFixed(
    1,
  );
const y = (gap) =>
  (HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * Math.log1p(Math.min(300, gap))) / Math.log1p(300)).toFixed(1);
const text = (left, top, words, more = "") =>
  `<text x="${left}" y="${top}" ${more}>${words.replace(/[<&]/g, " ")}</text>`;

/** Cost over time, as SVG. A trace is a case's name, and pairs of seconds and the cost of its best clean roster then. */
export function plot(traces) {
  const lines = traces.slice(0, COLOURS.length).map(({ name, points }, k) => {
    const last = Math.max(1, points.at(-1)[1]);
    const path = points.map(([seconds, cost], at) => {
      const height = y(Math.max(0, (100 * (cost - last)) / last));
      return at === 0 ? `M${x(seconds)} ${height}` : `H${x(seconds)}V${height}`;
    });
    return `<path d="${path.join("")}" fill="none" stroke="${COLOURS[k]}" stroke-width="2"/>${text(WIDTH - RIGHT + 12, TOP + 14 + 20 * k, name, `fill="${COLOURS[k]}"`)}`;
  });
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<title>Cost over time</title><rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...GAPS.map(
      (gap) =>
        `<path d="M${LEFT} ${y(gap)}H${WIDTH - RIGHT}" stroke="#ddd"/>${text(LEFT - 6, Number(y(gap)) + 4, `${gap}%`, 'text-anchor="end"')}`,
    ),
    ...TIMES.map((seconds) => text(x(seconds), HEIGHT - BOTTOM + 18, `${seconds} s`, 'text-anchor="middle"')),
    text(LEFT, HEIGHT - 6, "The best clean roster so far, above the run's final cost"),
    ...lines,
    "</svg>",
  ].join("\n")}\n`;
}
