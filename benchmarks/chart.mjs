const ROW_HEIGHT = 44;
const [LEFT, TOP, WIDTH] = [190, 56, 470];
const SERIES = [
  ["Zonewise", "#0b7a53"],
  ["best other", "#8aa2bd"],
  ["Luxon", "#c9803a"],
];

/** Draws each row's three times as bars, with the row's slowest at full width. */
export function drawChart(rows) {
  const text = (x, y, content, extra = "") => `<text x="${x}" y="${y}" ${extra}>${content}</text>`;
  const legend = SERIES.map(
    ([name, fill], index) =>
      `<rect x="${LEFT + index * 110}" y="32" width="10" height="10" fill="${fill}"/>${text(LEFT + 15 + index * 110, 41, name)}`,
  );
  const bars = rows.flatMap(({ title, ours, best, luxon, rival }, row) => {
    const times = [ours, best, luxon];
    const top = TOP + row * ROW_HEIGHT;
    return times
      .map((ns, index) => {
        const [width, y] = [
          Math.max(1, Math.round((WIDTH * ns) / Math.max(...times))),
          top + index * 12,
        ];
        const label = `${Math.round(ns).toLocaleString("en-US")}${index === 1 ? ` (${rival})` : ""}`;
        return `<rect x="${LEFT}" y="${y}" width="${width}" height="10" fill="${SERIES[index][1]}"/>${text(LEFT + width + 5, y + 9, label, 'font-size="10"')}`;
      })
      .concat(text(LEFT - 8, top + 21, title, 'text-anchor="end"'));
  });
  const size = `width="760" height="${TOP + rows.length * ROW_HEIGHT}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect ${size} fill="#fff"/>`,
    text(
      LEFT,
      20,
      "Nanoseconds a call; shorter is faster. Each row has its own scale.",
      'font-size="14"',
    ),
    ...legend,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
