import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the folder of public test files that may lie beside the checkout. */
export function sharedPath(relative: string): string {
  return fileURLToPath(new URL(`../../../shared/${relative}`, import.meta.url));
}

/** Tests that read those files report themselves skipped without them: `test.skipIf(!hasShared)`. */
export const hasShared = existsSync(sharedPath('cases'));
