/**
 * Builds dist/. `tsx scripts/build.ts [--stale] [part…]` builds the parts named, or all; with --stale, only those whose
 * sources have changed since they were last built.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';
import { bundle } from './bundle.ts';
import { buildCommandLine } from './command-line.ts';
import { writeDeclarations } from './declarations.ts';
import { noticesFor } from './notices.ts';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

interface Part {
  readonly sources: readonly string[];
  /** Fills dist/<part>, and gives the paths of the modules that went in. */
  build(): Promise<string[]>;
}

/** One CommonJS file each: the form that a sandboxed preload needs, and that surely loads from Electron's archive. */
const SINGLE_FILES: BuildOptions = { format: 'cjs', outExtension: { '.js': '.cjs' } };

const PARTS: Record<string, Part> = {
  cli: { sources: ['core', 'host', 'cli', 'scripts/command-line.ts'], build: buildCommandLine },
  lib: {
    sources: ['core', 'scripts/declarations.ts'],
    build() {
      writeDeclarations('dist/lib');
      // For browsers too, so nothing of Node's may get in.
      const portable: BuildOptions = { platform: 'browser', target: 'es2023', format: 'esm', splitting: true };
      return bundle({
        ...portable,
        mainFields: ['browser', 'module', 'main'],
        entryPoints: ['core/index.ts'],
        outdir: 'dist/lib',
      });
    },
  },
  host: {
    sources: ['core', 'host'],
    build: () => bundle({ ...SINGLE_FILES, entryPoints: ['host/queries/query-worker.ts'], outdir: 'dist/host' }),
  },
  electron: {
    sources: ['core', 'host', 'electron'],
    build: () =>
      bundle({ ...SINGLE_FILES, entryPoints: ['electron/main.ts', 'electron/preload.ts'], outdir: 'dist/electron' }),
  },
  renderer: {
    sources: ['core', 'renderer', 'vite.config.ts'],
    async build() {
      const inputs: string[] = [];
      const lister = () => ({ name: 'list-inputs', moduleParsed: ({ id }: { id: string }) => void inputs.push(id) });
      const vite = await import('vite');
      await vite.build({ logLevel: 'warn', plugins: [lister()], worker: { plugins: () => [lister()] } });
      return inputs;
    },
  },
};

function lastChange(path: string): number {
  const stats = statSync(path);
  if (!stats.isDirectory()) return /\.test\.tsx?$/.test(path) ? 0 : stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

const inputsFile = (name: string) => `dist/.inputs/${name}.json`;

function isStale(name: string): boolean {
  const sources = [...PARTS[name].sources, 'package.json', 'scripts/build.ts', 'scripts/bundle.ts'];
  return !existsSync(inputsFile(name)) || statSync(inputsFile(name)).mtimeMs < Math.max(...sources.map(lastChange));
}

const named = process.argv.slice(2).filter((word) => word !== '--stale');
const wanted = named.length > 0 ? named : Object.keys(PARTS);
mkdirSync('dist/.inputs', { recursive: true });
for (const name of process.argv.includes('--stale') ? wanted.filter(isStale) : wanted) {
  rmSync(inputsFile(name), { force: true });
  rmSync(`dist/${name}`, { recursive: true, force: true });
  writeFileSync(inputsFile(name), JSON.stringify(await PARTS[name].build()));
}

const built = Object.keys(PARTS).map(inputsFile).filter(existsSync);
const modules: string[] = built.flatMap((file) => JSON.parse(readFileSync(file, 'utf8')));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor(modules));
