/** Loads the bundles that lie beside the executable, from the bytecode that the build kept where it fits. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

export type Bundle = 'all' | 'maps';

/** Bytecode fits only the engine that wrote it. With any other, the bundle is compiled as usual. */
export function bytecodeFile(bundle: Bundle): string {
  return join(__dirname, `${bundle}-${process.platform}-${process.arch}-${process.versions.v8}.bin`);
}

export function compileBundle(bundle: Bundle): Script {
  const filename = join(__dirname, `${bundle}.js`);
  const cachedData = existsSync(bytecodeFile(bundle)) ? readFileSync(bytecodeFile(bundle)) : undefined;
  return new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
}

/** A bundle is one function expression, in ASCII. */
export function runBundle(script: Script): void {
  script.runInThisContext()(require, __dirname);
}
