/** For the build: runs a command as the executable does, and adds what was compiled on the way to the bytecode. */
import { writeFileSync } from 'node:fs';
import { bytecodeFile, compileBundle, runBundle } from './bundles.ts';

const script = compileBundle('maps');
process.on('exit', () => writeFileSync(bytecodeFile('maps'), script.createCachedData()));
runBundle(script);
