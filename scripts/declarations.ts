import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { executableOf } from './executables.ts';

const IMPORT = /(?<=(?:from |import\()['"])[^'"]+/g;

/** Writes the declarations that the library's entry leads to, and no others. */
export function writeDeclarations(target: string): void {
  const emitted = mkdtempSync(join(tmpdir(), 'cardirect-types-'));
  try {
    const parameters = [
      executableOf('typescript', 'tsc'),
      '--project',
      'scripts/tsconfig.library.json',
      '--outDir',
      emitted,
    ];
    execFileSync(process.execPath, parameters, { stdio: 'inherit' });
    const reached = new Set(['index.d.ts']);
    for (const file of reached) {
      const text = readFileSync(join(emitted, file), 'utf8').replace(IMPORT, (path) => {
        if (!path.startsWith('.')) throw new Error(`${file} needs the types of "${path}", which users will not have.`);
        reached.add(join(dirname(file), path.replace(/\.ts$/, '.d.ts')));
        return path.replace(/\.ts$/, '.js');
      });
      mkdirSync(dirname(join(target, file)), { recursive: true });
      writeFileSync(join(target, file), text);
    }
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
