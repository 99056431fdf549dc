export interface Series {
  name: string;
  colour: string;
  /** One bar for each group. `label` is written over it. */
  bars: { value: number; label: string }[];
}

export interface BarChart {
  title: string;
  subtitle: string;
  /** What the values are measured in. */
  unit: string;
  groups: string[];
  series: Series[];
}

const WIDTH = 880;
const HEIGHT = 440;
const MARGIN = 24;
const PLOT = { left: 84, right: WIDTH - MARGIN, top: 124, bottom: HEIGHT - 44 };
const LONGEST_SUBTITLE = 120;
const INK = "#1f2933";
const FAINT_INK = "#52606d";

/** Grouped bars from zero, as an SVG document that needs no other file. */
export function drawBarChart(chart: BarChart): string {
  const largest = Math.max(...chart.series.flatMap(({ bars }) => bars.map(({ value }) => value)));
  const ticks = ticksUpTo(largest);
  const yOf = (value: number): number =>
    PLOT.bottom - (value / ticks[ticks.length - 1]) * (PLOT.bottom - PLOT.top);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="${INK}">`,
    `<title>${escapeXml(chart.title)}</title>`,
    rectangle(0, 0, WIDTH, HEIGHT, "#fff"),
    text(MARGIN, 34, chart.title, 'font-size="18" font-weight="600"'),
    text(MARGIN, 56, shorten(chart.subtitle), `fill="${FAINT_INK}"`),
    ...drawLegend(chart.series),
    text(MARGIN, PLOT.top - 16, chart.unit, `fill="${FAINT_INK}"`),
    ...ticks.flatMap((tick) => [
      rectangle(
        PLOT.left,
        yOf(tick),
        PLOT.right - PLOT.left,
        1,
        tick === 0 ? FAINT_INK : "#e4e7eb",
      ),
      text(
        PLOT.left - 8,
        yOf(tick) + 4,
        formatNumber(tick),
        `text-anchor="end" fill="${FAINT_INK}"`,
      ),
    ]),
    ...drawGroups(chart, yOf),
    "</svg>\n",
  ].join("\n");
}

export function formatNumber(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: 6 });
}

function drawLegend(series: Series[]): string[] {
  const step = (WIDTH - 2 * MARGIN) / series.length;
  return series.flatMap(({ name, colour }, index) => [
    rectangle(MARGIN + index * step, 72, 12, 12, colour),
    text(MARGIN + index * step + 17, 82.5, name, 'font-size="12"'),
  ]);
}

function drawGroups({ groups, series }: BarChart, yOf: (value: number) => number): string[] {
  const groupWidth = (PLOT.right - PLOT.left) / groups.length;
  const step = (0.88 * groupWidth) / series.length;
  const labelStyle = `text-anchor="middle" font-size="${step < 40 ? 9.5 : 12}"`;
  return groups.flatMap((group, groupIndex) => {
    const centre = PLOT.left + (groupIndex + 0.5) * groupWidth;
    const bars = series.flatMap(({ colour, bars }, index) => {
      const { value, label } = bars[groupIndex];
      const left = centre + (index - series.length / 2) * step;
      const bar = rectangle(left + 1, yOf(value), step - 2, PLOT.bottom - yOf(value), colour);
      return label ? [bar, text(left + step / 2, yOf(value) - 4, label, labelStyle)] : [bar];
    });
    return [...bars, text(centre, PLOT.bottom + 22, group, 'text-anchor="middle"')];
  });
}

/** From zero to just past `largest`, in steps of 1, 2 or 5 times a power of ten. */
function ticksUpTo(largest: number): number[] {
  if (largest <= 0) return [0, 1];
  const power = 10 ** Math.floor(Math.log10(largest / 6));
  const step = power * ([1, 2, 5].find((factor) => largest <= 6 * factor * power) ?? 10);
  return Array.from({ length: Math.ceil(largest / step) + 1 }, (_, index) => index * step);
}

function rectangle(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}" fill="${fill}"/>`;
}

function text(x: number, y: number, content: string, attributes: string): string {
  return `<text x="${round(x)}" y="${round(y)}" ${attributes}>${escapeXml(content)}</text>`;
}

function round(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}

function shorten(line: string): string {
  const letters = [...line];
  return letters.length > LONGEST_SUBTITLE
    ? `${letters.slice(0, LONGEST_SUBTITLE).join("")}…`
    : line;
}

/** XML cannot hold most control characters even as references, so they become spaces. */
function escapeXml(content: string): string {
  return content
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}
