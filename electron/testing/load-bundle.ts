import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';

/** Runs a built CommonJS file afresh. `scope` holds its `require`, and whatever is to hide a global of the same name. */
export function loadBundle(path: string, scope: Record<string, unknown>): void {
  const module = { exports: {} };
  const all = { module, exports: module.exports, ...scope };
  compileFunction(readFileSync(path, 'utf8'), Object.keys(all), { filename: path })(...Object.values(all));
}
