/** Whole processes, from GeoJSON on disk to CSV: against GEOS through Shapely, and on ten million pairs. */
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { EXECUTABLE } from '../cli/testing/cardirect.ts';
import type { Configuration } from '../core/document/configuration.ts';
import { writeDocument } from '../core/formats/write.ts';
import { counties, repaired, world } from './maps.ts';
import { bestInTurns, milliseconds, printTable, ratio, time, verdict } from './measure.ts';

const PYTHON = '/usr/bin/python3';
const BASELINE = fileURLToPath(new URL('processes/geos.py', import.meta.url));
const cardirect = (...parameters: string[]) => [process.execPath, EXECUTABLE, ...parameters];

const folder = mkdtempSync(join(tmpdir(), 'cardirect-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function written(name: string, map: Configuration): string {
  writeFileSync(join(folder, name), [...writeDocument(map, 'geojson').chunks].join(''));
  return join(folder, name);
}

/** Gives the standard error. The environment is empty, since some of its variables slow an interpreter's start. */
function run([program, ...parameters]: string[], output: string, env: NodeJS.ProcessEnv = {}): string {
  const file = openSync(output, 'w');
  const { status, stderr } = spawnSync(program, parameters, { env, stdio: ['ignore', file, 'pipe'], encoding: 'utf8' });
  closeSync(file);
  if (status !== 0) throw new Error(`${parameters.join(' ')} failed: ${stderr}`);
  return stderr;
}

function rowsIn(output: string): Map<string, string[]> {
  const rows = Papa.parse<string[]>(readFileSync(output, 'utf8').trim()).data;
  return new Map(rows.map((row) => [`${row[0]} ${row[2]}`, row]));
}

function checkAgreement(ours: Map<string, string[]>, theirs: Map<string, string[]>): void {
  if (ours.size !== theirs.size) throw new Error(`We have ${ours.size} rows, and GEOS has ${theirs.size}.`);
  for (const [pair, row] of ours) {
    const other = theirs.get(pair) ?? [];
    if (row.every((cell, i) => cell === other[i] || Math.abs(Number(cell) - Number(other[i])) < 1e-5)) continue;
    throw new Error(`We and GEOS disagree:\n${row}\n${other}`);
  }
}

function againstGeos(job: string, call: string[], target: number, runs: number, methods: Record<string, string>) {
  const calls = [cardirect(...call), ...Object.keys(methods).map((method) => [PYTHON, BASELINE, method, call[1]])];
  const outputs = calls.map((_, i) => join(folder, `rows${i}.csv`));
  const [ours, ...theirs] = bestInTurns(
    runs,
    calls.map((words, i) => () => time(() => run(words, outputs[i]))),
  );
  const [ourRows, ...theirRows] = outputs.map(rowsIn);
  return Object.values(methods).map((label, i) => {
    checkAgreement(ourRows, theirRows[i]);
    const gain = theirs[i] / ours;
    const times = [ours, theirs[i]].map(milliseconds);
    return [job, ourRows.size - 1, label, ...times, ratio(gain), ratio(target), verdict(gain >= target)];
  });
}

/** The time and the peak memory of `relations`, with the rows thrown away. */
function streamed(label: string, pairs: number, parameters: string[]) {
  const report = "process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
  const NODE_OPTIONS = `--import=data:text/javascript,${report}`;
  const [alone, shared] = ['1', undefined].map((CARDIRECT_THREADS) => {
    let errors = '';
    const spent = time(
      () => (errors = run(cardirect('relations', ...parameters), devNull, { NODE_OPTIONS, CARDIRECT_THREADS })),
    );
    return { spent, peak: `${Math.round(Number(/\d+(?=\n$)/.exec(errors)) / 1024)} MB` };
  });
  const cells = [alone, shared].flatMap(({ spent, peak }) => [milliseconds(spent), peak]);
  return [label, pairs.toLocaleString('en'), ...cells, ratio(alone.spent / shared.spent)];
}

const countyMap = repaired(counties());
const countyFile = written('counties.geojson', countyMap);

const version =
  'import shapely, shapely.geos as g; print("Shapely", shapely.__version__, "and GEOS", g.geos_version_string)';
const shapely = spawnSync(PYTHON, ['-c', version], { encoding: 'utf8' });
if (shapely.status === 0) {
  const worldFile = written('world.geojson', repaired(world()));
  printTable(
    `Whole processes against ${shapely.stdout.trim()}; only ours validates the outlines`,
    ['Job', 'Rows', 'GEOS method', 'Ours', 'GEOS', 'Ratio', 'Target', ''],
    [
      ...againstGeos('World, `relations --percent`', ['relations', worldFile, '--percent'], 6, 3, {
        nine: 'Box shortcut, else all nine tiles',
        met: 'Only the tiles that the box meets',
      }),
      ...againstGeos('Counties, `x meet y`', ['query', countyFile, '{(x,y) | x meet y}'], 2, 9, {
        ordered: 'STRtree, each ordered pair',
        unordered: 'STRtree, each pair once',
      }),
    ],
  );
} else console.log(`\nThe comparison with GEOS is skipped: ${PYTHON} has no Shapely (Debian's python3-shapely).`);

const { regions } = countyMap;
const third = written('third.geojson', { ...countyMap, regions: regions.slice(0, 1000) });
printTable(
  `Streaming the counties' relations, on one thread and with ${availableParallelism()} cores at hand`,
  ['Job', 'Pairs', 'One thread', 'Peak memory', 'Default', 'Peak memory', 'Gain'],
  [
    streamed('`--percent`, one primary', regions.length - 1, [countyFile, '--percent', '--primary', regions[0].id]),
    streamed('`--percent`', regions.length * (regions.length - 1), [countyFile, '--percent']),
    streamed('`--topology --directions --distance`, 1,000 counties', 1000 * 999, [
      third,
      '--topology',
      '--directions',
      '--distance',
    ]),
  ],
);
