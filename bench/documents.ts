/** What a large document costs to open, query and save. Each size runs in a new process, which reports its own peak. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Configuration, createConfiguration, createRegion } from '../core/document/configuration.ts';
import { geometryWarnings } from '../core/document/problems.ts';
import { readDocument } from '../core/formats/read.ts';
import type { WritableFormatId } from '../core/formats/table.ts';
import { writeDocument } from '../core/formats/write.ts';
import { QueryEngine } from '../core/query/engine.ts';
import { seededRandom } from '../core/testing/random.ts';
import { milliseconds, printTable, ratio, verdict } from './measure.ts';

const [SMALL, LARGE, EDGES_EACH, COLUMNS] = [10_000, 100_000, 20, 250];
const [MOST_BYTES, MOST_RATIO] = [1.5e9, 13];
const RUNS = 3;
const QUERY = '{ x | color(x) = red, x N "r0" }';

interface Cost {
  readonly load: number;
  readonly query: number;
  readonly save: number;
  readonly peakBytes: number;
  readonly rows: number;
}

/** Stars on a grid, with coordinates of full length. Those in the first column are narrower than `r0`, and north of it. */
function stars(count: number): Configuration {
  const random = seededRandom(1);
  const regions = Array.from({ length: count }, (_, n) => {
    const ring = Array.from({ length: EDGES_EACH }, (_, i) => {
      const radius = n === 0 ? 48 : 20 + 25 * random();
      const angle = (2 * Math.PI * i) / EDGES_EACH;
      return [
        100 * (n % COLUMNS) + radius * Math.cos(angle),
        -100 * Math.floor(n / COLUMNS) + radius * Math.sin(angle),
      ];
    });
    const attributes = [{ name: 'rank', value: n }];
    const color = n % 2 === 0 ? 'red' : 'blue';
    return createRegion({ id: `r${n}`, name: `Star ${n}`, color, attributes, geometry: [[ring.flat()]] });
  });
  return createConfiguration({ regions });
}

/** Loading includes the check of every outline, as it does in the app. */
async function measure(file: string, format: WritableFormatId): Promise<Cost> {
  // Importing the reader is a fixed cost, which would flatter the ratio.
  await readDocument(Buffer.from([...writeDocument(stars(1), format).chunks].join('')));
  const start = performance.now();
  const { configuration } = await readDocument(await readFile(file), { file });
  geometryWarnings(configuration);
  const loaded = performance.now();
  const rows = [...new QueryEngine(configuration).run(QUERY)].length;
  const answered = performance.now();
  await writeFile(`${file}.saved`, writeDocument(configuration, format).chunks);
  const save = performance.now() - answered;
  const peakBytes = 1024 * process.resourceUsage().maxRSS;
  return { load: loaded - start, query: answered - loaded, save, peakBytes, rows };
}

function inNewProcess(...job: string[]): string {
  return String(execFileSync(process.execPath, [...process.execArgv, fileURLToPath(import.meta.url), ...job]));
}

/** The sizes take turns, so that a slow spell of the machine falls on both alike. */
function costsOf(counts: readonly number[], format: WritableFormatId, folder: string) {
  const files = counts.map((count) => join(folder, `stars${count}.${format}`));
  counts.forEach((count, i) => inNewProcess('create', String(count), files[i], format));
  const rounds = Array.from({ length: RUNS }, () =>
    files.map((file) => JSON.parse(inNewProcess('measure', '', file, format)) as Cost),
  );
  return Promise.all(
    counts.map((count, i) =>
      summary(
        count,
        files[i],
        rounds.map((round) => round[i]),
      ),
    ),
  );
}

/** The least times and the greatest memory of several processes. */
async function summary(count: number, file: string, runs: readonly Cost[]) {
  const [before, after] = await Promise.all([readFile(file), readFile(`${file}.saved`)]);
  if (!before.equals(after)) throw new Error(`${file} changed when it was saved.`);
  if (runs.some(({ rows }) => rows !== count / COLUMNS - 1)) throw new Error('The query gave the wrong rows.');
  const least = (step: 'load' | 'query' | 'save') => Math.min(...runs.map((run) => run[step]));
  const peakBytes = Math.max(...runs.map((run) => run.peakBytes));
  return {
    count,
    bytes: statSync(file).size,
    load: least('load'),
    query: least('query'),
    save: least('save'),
    peakBytes,
  };
}

async function report(folder: string): Promise<void> {
  const megabytes = (bytes: number) => `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;
  const [costs, growth]: string[][][] = [[], []];
  for (const format of ['xml', 'geojson'] as const) {
    const [small, large] = await costsOf([SMALL, LARGE], format, folder);
    for (const { count, bytes, load, query, save, peakBytes } of [small, large]) {
      const sizes = [count, count * EDGES_EACH].map((size) => size.toLocaleString('en'));
      const times = [load, query, save].map(milliseconds);
      costs.push([
        format,
        ...sizes,
        megabytes(bytes),
        ...times,
        megabytes(peakBytes),
        verdict(peakBytes <= MOST_BYTES),
      ]);
    }
    const ratios = [large.load / small.load, large.save / small.save];
    growth.push([format, ...ratios.map(ratio), verdict(Math.max(...ratios) <= MOST_RATIO)]);
  }
  printTable(
    `Open, query and save in one process, against a target of at most ${megabytes(MOST_BYTES)}`,
    ['Format', 'Regions', 'Edges', 'File', 'Load', 'Query', 'Save', 'Peak memory', ''],
    costs,
  );
  printTable(
    `Ten times the size, against a target of at most ${ratio(MOST_RATIO)}`,
    ['Format', 'Load', 'Save', ''],
    growth,
  );
}

const [job, count, file, format] = process.argv.slice(2) as [string?, ...[string?, string?, WritableFormatId?]];
if (job === 'create') await writeFile(file!, writeDocument(stars(Number(count)), format!).chunks);
else if (job === 'measure') console.log(JSON.stringify(await measure(file!, format!)));
else {
  const folder = mkdtempSync(join(tmpdir(), 'cardirect-bench-'));
  await report(folder).finally(() => rmSync(folder, { recursive: true }));
}
