import { baseName } from '../../core/formats/paths.ts';
import { type Configuration, positionsOf, type Region } from '../../core/document/configuration.ts';
import { appendRegions } from '../../core/document/edits.ts';
import type { OpenRequest } from '../../host/contract.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { notify } from '../store/notifications.ts';
import { select } from '../store/selection.ts';
import { withProgress } from '../store/status.ts';
import { plural } from '../ui/format.ts';
import { choosePath } from './choose-path.tsx';
import { OPEN_FILTERS } from './formats.ts';
import { inWindowWords } from './open-dialogs.tsx';
import { withReadOptions } from './open.ts';

/** Adds another file's regions to the open document, as one undo step. */
export async function chooseAndImport(): Promise<void> {
  const path = await choosePath({ mode: 'open', title: 'Add regions from a file', filters: OPEN_FILTERS });
  if (path !== undefined) await importRegions({ path });
}

function importRegions(request: OpenRequest): Promise<void> {
  const name = baseName(request.path);
  return withReadOptions(request, importRegions, async (settled) => {
    const imported = await withProgress(`Reading ${name}`, () => host().importFile(settled));
    const into = currentConfiguration();
    const { regions, yAxis } = imported.configuration;
    const added = withFreeIds(into, regions);
    const renamed = added.filter((region, index) => region !== regions[index]).length;
    if (added.length > 0) commit([appendRegions(into, added)], `Add regions from ${name}`);
    select(added.map(({ id }) => id));

    const details = imported.warnings.map(inWindowWords);
    if (renamed > 0) details.push(`${plural(renamed, 'id')} that the document already used got a number added.`);
    if (yAxis !== into.yAxis) {
      details.push(
        `The file’s y axis points ${yAxis} and this document’s ${into.yAxis}, so north and south are swapped.`,
      );
    }
    const message = `Added ${plural(added.length, 'region')} from ${name}`;
    const sourced = details.map((detail) => `${name}: ${detail}`);
    useFile.setState(({ warnings }) => ({ warnings: [...new Set([...warnings, ...sourced])] }));
    notify({ kind: details.length > 0 ? 'warning' : 'success', kept: true, message, details });
  });
}

function withFreeIds(into: Configuration, regions: readonly Region[]): Region[] {
  const present = positionsOf(into.regions);
  const taken = new Set([...present.keys(), ...regions.map(({ id }) => id)]);
  return regions.map((region) => {
    if (!present.has(region.id)) return region;
    let copy = 2;
    while (taken.has(`${region.id}-${copy}`)) copy++;
    const id = `${region.id}-${copy}`;
    taken.add(id);
    return { ...region, id };
  });
}
