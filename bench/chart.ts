import { ratio } from './measure.ts';

const COLORS = ['#1f5fbf', '#8fb8f0', '#b4540a', '#f0b784'];
const [WIDTH, LEFT, RIGHT, TOP, BAR, GAP] = [720, 130, 50, 64, 12, 14];

/** Groups of ratios as bars from 1x on a logarithmic axis, in SVG. */
export function barChart(
  title: string,
  series: readonly string[],
  groups: readonly { name: string; ratios: readonly number[] }[],
): string {
  const decades = Math.ceil(Math.log10(Math.max(...groups.flatMap(({ ratios }) => ratios))));
  const xOf = (value: number) => Math.round(LEFT + (Math.max(Math.log10(value), 0) / decades) * (WIDTH - LEFT - RIGHT));
  const step = series.length * BAR + GAP;
  const bottom = TOP + groups.length * step;
  const parts = [
    `<rect width="100%" height="100%" fill="#fff"/><text x="16" y="24" font-size="14" font-weight="600">${title}</text>`,
    ...series.map(
      (name, s) =>
        `<rect x="${LEFT + 120 * s}" y="38" width="10" height="10" fill="${COLORS[s]}"/><text x="${LEFT + 120 * s + 16}" y="47">${name}</text>`,
    ),
    ...Array.from({ length: decades + 1 }, (_, decade) => {
      const x = xOf(10 ** decade);
      return `<path d="M${x} ${TOP - 6}V${bottom}" stroke="#ddd"/><text x="${x}" y="${bottom + 14}" text-anchor="middle">${ratio(10 ** decade)}</text>`;
    }),
    ...groups.flatMap(({ name, ratios }, g) => [
      `<text x="${LEFT - 10}" y="${TOP + g * step + 28}" text-anchor="end">${name}</text>`,
      ...ratios.map((value, s) => {
        const y = TOP + g * step + s * BAR;
        return `<rect x="${LEFT}" y="${y}" width="${xOf(value) - LEFT}" height="${BAR - 2}" fill="${COLORS[s]}"/><text x="${xOf(value) + 4}" y="${y + 9}" font-size="10">${ratio(value)}</text>`;
      }),
    ]),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 28}" font-family="sans-serif" font-size="12">\n${parts.join('\n')}\n</svg>\n`;
}
