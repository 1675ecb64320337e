import Papa from 'papaparse';
import { createSandbox } from '../../host/testing/sandbox.ts';
import { runCardirect } from './cardirect.ts';

/** A sandbox with `map.xml` in it, in which `run` calls the built executable. A single string is split at its spaces. */
export function createTerminal() {
  const box = createSandbox();
  box.writeMap('map.xml');
  const run = (words: string | readonly string[], input?: string) =>
    runCardirect(typeof words === 'string' ? words.split(' ') : words, box, input);
  return { ...box, run };
}

export function csvRecords(text: string): Record<string, string>[] {
  return Papa.parse<Record<string, string>>(text, { header: true, delimiter: ',', skipEmptyLines: true }).data;
}

export function featureCollection(geometries: Record<string, unknown>): string {
  const features = Object.entries(geometries).map(([id, geometry]) => ({ type: 'Feature', id, geometry }));
  return JSON.stringify({ type: 'FeatureCollection', features });
}
