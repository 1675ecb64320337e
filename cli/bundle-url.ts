import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Stands in for `import.meta.url`, which CommonJS lacks. */
export const bundleUrl = pathToFileURL(join(__dirname, 'all.js')).href;
