#!/usr/bin/env node
/** The executable. A command on a map can be over in less time than it takes to compile all of the program. */
import { compileBundle, runBundle } from './bundles.ts';

/** These run from the smaller bundle, which leaves out the server and the image decoders. */
const MAP_COMMANDS = ['relations', 'query', 'validate', 'locate', 'convert', 'extract', 'combine'];

runBundle(compileBundle(MAP_COMMANDS.includes(process.argv[2]) ? 'maps' : 'all'));
