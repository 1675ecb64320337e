import { execFile, type ExecFileOptions } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { installation } from '../../cli/installation.ts';

const LEFT_OUT = new Set(['node_modules', '.git', 'release', 'test-results']);

/** Copies the built checkout without its `prepare` script, which would build it again under the other tests' feet. */
export function copyCheckout(target: string): string {
  for (const name of readdirSync(installation.root).filter((entry) => !LEFT_OUT.has(entry))) {
    cpSync(join(installation.root, name), join(target, name), { recursive: true });
  }
  const manifest = JSON.parse(readFileSync(join(target, 'package.json'), 'utf8'));
  delete manifest.scripts.prepare;
  writeFileSync(join(target, 'package.json'), JSON.stringify(manifest));
  return target;
}

export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

/** Gives the standard output, and rejects with it too, since that is where some tools complain. */
export async function run(program: string, parameters: string[], options: ExecFileOptions): Promise<string> {
  try {
    return (await promisify(execFile)(program, parameters, { ...options, encoding: 'utf8' })).stdout;
  } catch (error) {
    throw new Error(`${error}\n${(error as { stdout?: string }).stdout}`, { cause: error });
  }
}
