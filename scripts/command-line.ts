/** Builds dist/cli: the executable, the two bundles that it chooses from, and the bytecode of the smaller. */
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';
import { bundle } from './bundle.ts';

const FOLDER = 'dist/cli';

/** CommonJS, since Node starts its loader of ES modules slowly. */
const COMMON_JS: BuildOptions = { format: 'cjs', outdir: FOLDER };

const AS_FUNCTION: BuildOptions = {
  ...COMMON_JS,
  banner: { js: '(function (require, __dirname) { "use strict";' },
  footer: { js: '})' },
  define: { 'import.meta.url': 'bundleUrl' },
  inject: ['cli/bundle-url.ts'],
  minifyWhitespace: true,
  legalComments: 'none',
};

/** Commander loads the module for child processes, and with it those for networks, for a feature that we do not use. */
const MAP_COMMANDS_ONLY: Plugin = {
  name: 'map-commands-only',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$|\/commands\/(app|serve|detect)\.ts$/ }, ({ path, importer }) =>
      /commander|program\.ts$/.test(importer) ? { path, namespace: 'left-out' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: 'module.exports = {};' }));
  },
};

export async function buildCommandLine(): Promise<string[]> {
  const inputs = await Promise.all([
    bundle({ ...COMMON_JS, entryPoints: { cardirect: 'cli/start.ts', 'relations-worker': 'cli/relations-worker.ts' } }),
    bundle({ ...AS_FUNCTION, entryPoints: { all: 'cli/main.ts' } }),
    bundle({ ...AS_FUNCTION, entryPoints: { maps: 'cli/main.ts' }, plugins: [MAP_COMMANDS_ONLY] }),
    bundle({ ...COMMON_JS, entryPoints: ['cli/keep-bytecode.ts'] }),
  ]);
  writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
  for (const name of ['all', 'maps']) escapeToAscii(`${FOLDER}/${name}.js`);
  chmodSync(`${FOLDER}/cardirect.js`, 0o755);
  keepBytecode();
  return inputs.flat();
}

/** ASCII needs no decoding. esbuild has escaped everything but regular expressions. */
function escapeToAscii(file: string): void {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\x80-\uffff]/g, escape));
}

/** The engine compiles a function when it is first called, so the usual commands are run once on a small map. */
function keepBytecode(): void {
  const ring = (x: number, y: number) =>
    JSON.parse(`[[${x},${y}],[${x + 1},${y}],[${x + 1},${y + 1}],[${x},${y + 1}]]`);
  const features = Array.from({ length: 80 }, (_, i) => ({
    type: 'Feature',
    properties: { name: `Square ${i}` },
    geometry: { type: 'MultiPolygon', coordinates: [[ring(i, i % 2)], [ring(i, 4)]].slice(0, 1 + (i % 2)) },
  }));
  const [map, runner] = [`${FOLDER}/squares.geojson`, `${FOLDER}/keep-bytecode.js`];
  writeFileSync(map, JSON.stringify({ type: 'FeatureCollection', features }));
  execFileSync(process.execPath, [runner, 'query', map, '{(x,y) | x meet y}']);
  execFileSync(process.execPath, [runner, 'relations', map, '--percent']);
  for (const file of [map, runner]) rmSync(file);
}
