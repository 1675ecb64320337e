import { type Configuration, createConfiguration, createRegion, type Region } from '../../document/configuration.ts';
import type { Geometry } from '../../geometry/types.ts';
import { DIRECTIONS } from '../../relations/directions.ts';
import { formatCardinal } from '../../relations/tiles.ts';
import { TOPOLOGIES } from '../../relations/topology.ts';
import { pick, type Random, randomInt } from '../../testing/random.ts';
import { mapPoints, randomGeometry, rectangle } from '../../testing/regions.ts';
import { queryText } from '../query-text.ts';
import { OPERATORS, TOPOLOGY_GROUPS } from '../syntax.ts';

/** Regions gather in a few clusters: within one they touch and nest, and between them the index has something to prune. */
export function clusteredGeometry(random: Random, others: readonly Region[]): Geometry {
  const kind = random();
  if (kind < 0.06 && others.length > 0) return pick(random, others).geometry;
  if (kind < 0.08) return [];
  const cluster = randomInt(random, 0, 3);
  const [dx, dy] = [(cluster % 2) * 30, (cluster >> 1) * 30];
  const square = [[rectangle(0, 0, 6, 6), rectangle(2, 2, 4, 4)].slice(0, randomInt(random, 1, 2))];
  const shape = kind < 0.14 ? [[[0, 0, 2, 2, 5, 5]]] : kind < 0.24 ? square : randomGeometry(random, 6);
  return mapPoints(shape, (x, y) => [x + dx, y + dy]);
}

export function randomRegion(random: Random, id: string, others: readonly Region[]): Region {
  const rank = randomInt(random, 0, 4);
  return createRegion({
    id,
    color: pick(random, ['red', '#F00', 'Blue', 'green', '']),
    attributes: others.length > 0 && random() < 0.2 ? [] : [{ name: 'rank', value: pick(random, [rank, `${rank}.0`]) }],
    geometry: clusteredGeometry(random, others),
  });
}

export function randomConfiguration(random: Random, count: number): Configuration {
  const regions: Region[] = [];
  while (regions.length < count) regions.push(randomRegion(random, `id${regions.length}`, regions));
  return createConfiguration({ regions, yAxis: pick(random, ['up', 'down'] as const) });
}

const COMMON_TILES = ['B', 'N', 'NE', 'E', 'SW', 'B:N', 'B:E', 'B:S:SW:W', 'W:B:E', 'N:S', 'S:SW:W:NW:N:NE:E:SE'];

function randomTiles(random: Random): string {
  return random() < 0.85 ? pick(random, COMMON_TILES) : formatCardinal(randomInt(random, 1, 511));
}

function randomSpatialCondition(random: Random, a: string, b: string): string {
  const operator = pick(random, OPERATORS);
  const topology = () =>
    `${a} ${pick(random, [...TOPOLOGIES, ...Object.keys(TOPOLOGY_GROUPS), 'meet', 'overlap'])} ${b}`;
  return pick(random, [
    topology,
    topology,
    topology,
    () => `${a} ${pick(random, DIRECTIONS)} ${b}`,
    () => `${a} ${randomTiles(random)} ${b}`,
    () => `${a} {${Array.from({ length: 4 }, () => randomTiles(random)).join(', ')}} ${b}`,
    () => `percent(${a}, ${randomTiles(random)}, ${b}) ${operator} ${pick(random, [0, 0, 25, 50, 100, 120])}`,
    () => `distance(${a}, ${b}) ${operator} ${pick(random, [-1, 0, 0, 1, 2.5, 24, 30])}`,
  ])();
}

export function randomQuery(random: Random, { regions }: Configuration, variableCount: number): string {
  const variables = ['x', 'y', 'z', 'w'].slice(0, variableCount);
  const atom = (): string => {
    const variable = pick(random, variables);
    const others = variables.filter((other) => other !== variable || random() < 0.05);
    const other = others.length > 0 && random() < 0.8 ? pick(random, others) : pick(random, regions).id;
    const [a, b] = random() < 0.5 ? [variable, other] : [other, variable];
    if (random() < 0.75) return randomSpatialCondition(random, a, b);
    return pick(random, [
      `${variable} ${pick(random, ['=', '=', '!='])} ${pick(random, regions).id}`,
      `${a} ${pick(random, ['=', '!='])} ${b}`,
      `color(${a}) ${pick(random, ['=', '!='])} ${pick(random, ['Red', '#00f', `color(${b})`])}`,
      `rank(${a}) ${pick(random, OPERATORS)} ${pick(random, ['2', `rank(${b})`])}`,
      `rank(${a}) = rank(${b})`,
      `area(${a}) ${pick(random, OPERATORS)} ${pick(random, ['0', '6', `area(${b})`])}`,
    ]);
  };
  const condition = (depth: number): string => {
    const kind = random();
    if (depth === 0 || kind < 0.15) return random() < 0.2 ? `not ${atom()}` : atom();
    const operands = Array.from({ length: randomInt(random, 2, depth + 1) }, () => condition(depth - 1));
    return `${random() < 0.15 ? 'not ' : ''}(${operands.join(kind < 0.6 ? ' and ' : ' or ')})`;
  };
  // A chain of selective conditions is what makes the planner put a variable outside the head first.
  const chain = variables.slice(1).map((variable, i) => `${variables[i]} not_disjoint ${variable}, `);
  const head = variables.filter(() => random() < 0.65);
  const body = (random() < 0.3 ? chain.join('') : '') + condition(pick(random, [0, 1, 1, 2, 2, 3]));
  return queryText(head.length > 0 ? head : ['x'], body);
}
