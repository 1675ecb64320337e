/** Runs the benchmarks named on the command line, or all, each in a process of its own. */
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const BENCHMARKS = [
  'cardinal',
  'topology',
  'scaling',
  'rtree',
  'queries',
  'processes',
  'documents',
  'tracing',
  'frames',
];

const words = process.argv.slice(2);
const options = words.filter((word) => word.startsWith('--'));
const asked = words.filter((word) => !options.includes(word));
const unknown = asked.filter((name) => !BENCHMARKS.includes(name));
if (unknown.length > 0) {
  console.error(`No such benchmark: ${unknown.join(', ')}. Choose from ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : BENCHMARKS) {
  console.log(`\n## ${name}`);
  // Bundled as the product is: tsx names every closure as it is made, which slows short calls by half.
  const outfile = fileURLToPath(new URL('bundle.mjs', import.meta.url));
  const entryPoints = [fileURLToPath(new URL(`${name}.ts`, import.meta.url))];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    minifySyntax: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  if (spawnSync(process.execPath, [outfile, ...options], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  rmSync(outfile);
}
