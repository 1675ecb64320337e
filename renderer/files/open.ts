import type { NamedQuery } from '../../core/document/configuration.ts';
import { baseName } from '../../core/formats/paths.ts';
import { messageOf } from '../../core/errors.ts';
import { IMAGE_EXTENSIONS } from '../../core/images/header.ts';
import type { OpenDocument, OpenRequest, Recovery, Replacing } from '../../host/contract.ts';
import { failureOf } from '../connection/host-error.ts';
import { loadQuery, QUERY_EXTENSIONS } from '../query/saving.tsx';
import { showQuery } from '../query/store.ts';
import { colorBy } from '../regions/color-by.tsx';
import { currentConfiguration, hasDocument } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { notify } from '../store/notifications.ts';
import { withProgress } from '../store/status.ts';
import { ask } from '../ui/ask.tsx';
import { plural } from '../ui/format.ts';
import { choosePath } from './choose-path.tsx';
import { formatLabel, OPEN_FILTERS } from './formats.ts';
import { IMAGE_FILTER } from './locate-image.ts';
import { askAbout, chooseOptions, inWindowWords, namesAnOption } from './open-dialogs.tsx';
import { hasExtension } from './paths.ts';
import { mayReplace, replaceDocument } from './replace.tsx';
import { describeYAxis, flipYAxis } from './y-axis.ts';

export async function openFile(request: OpenRequest, agreed?: Replacing): Promise<void> {
  const query = agreed ? undefined : await queryIn(request);
  if (query) return showQuery(query.text, query.name);
  const replacing = agreed ?? (await mayReplace());
  if (!replacing) return;
  await withReadOptions(request, openFile, async (settled) => {
    await replaceDocument(
      `Opening ${baseName(request.path)}`,
      () => host().open({ ...settled, ...replacing }),
      settled,
    );
    reportOpened(settled);
  });
}

/** A query replaces nothing, so it must be known for one before the user is asked about unsaved work. */
async function queryIn({ path }: OpenRequest): Promise<NamedQuery | undefined> {
  if (!hasDocument() || !hasExtension(path, QUERY_EXTENSIONS)) return undefined;
  // If the file is at fault, opening it will say how.
  return host()
    .readQuery({ path, alone: true })
    .catch(() => undefined);
}

/** Reads a file, asking what is meant where it is ambiguous. A failure offers to `retry` with other options. */
export async function withReadOptions(
  request: OpenRequest,
  retry: (request: OpenRequest) => Promise<void>,
  read: (request: OpenRequest) => Promise<void>,
): Promise<void> {
  try {
    await read(request);
  } catch (error) {
    const failure = failureOf(error);
    if (failure?.code === 'choose-image')
      useFile.setState({ described: { path: request.path, images: failure.images } });
    const question = askAbout(request.path, failure);
    if (question) {
      const answer = await question;
      return answer && withReadOptions({ ...request, ...answer }, retry, read);
    }
    const isQuery = failure?.code === 'stored-query';
    if (isQuery && hasDocument()) return loadQuery(request.path);
    const optionsMayHelp = failure?.code === 'input' && !hasExtension(request.path, IMAGE_EXTENSIONS);
    notify({
      kind: 'error',
      key: 'open',
      message: `Could not open ${baseName(request.path)}`,
      details: [
        isQuery
          ? 'It holds a query. Open a map first, and then the query runs on it.'
          : inWindowWords(messageOf(error).replace(request.path, () => baseName(request.path))),
      ],
      actions: optionsMayHelp ? [{ label: 'Open with options…', run: () => openWithOptions(request, retry) }] : [],
    });
  }
}

export async function openWithOptions(request: OpenRequest, open: (request: OpenRequest) => Promise<void> = openFile) {
  const chosen = await chooseOptions(request);
  if (chosen) await open(chosen);
}

function reportOpened(request: OpenRequest): void {
  const { state, warnings } = useFile.getState();
  const { regions, yAxis } = currentConfiguration();
  const details = warnings.map(inWindowWords);
  const actions = warnings.some(namesAnOption) ? [{ label: 'Options…', run: () => openWithOptions(request) }] : [];
  if (state?.format && state.format !== 'xml') {
    const isPlain = regions.length > 1 && regions.every(({ color }) => color === '');
    notify({
      kind: warnings.length > 0 ? 'warning' : 'info',
      kept: true,
      key: 'open',
      message: `Imported ${plural(regions.length, 'region')} from ${formatLabel(state.format)}`,
      details: [describeYAxis(yAxis), ...details],
      actions: [
        { label: 'Flip y axis', run: flipYAxis },
        ...(isPlain ? [{ label: 'Colour by…', run: colorBy }] : []),
        ...actions,
      ],
    });
  } else if (warnings.length > 0) {
    notify({
      kind: 'warning',
      kept: true,
      key: 'open',
      message: `Opened with ${plural(warnings.length, 'warning')}`,
      details,
      actions,
    });
  }
}

export async function chooseAndOpen(kind: 'file' | 'image' | 'mask'): Promise<void> {
  const filters = { file: OPEN_FILTERS, image: [IMAGE_FILTER], mask: [{ name: 'PNG masks', extensions: ['png'] }] }[
    kind
  ];
  const path = await choosePath({ mode: 'open', title: `Open ${kind}`, filters });
  if (path !== undefined) await openFile({ path, mask: kind === 'mask' });
}

async function replaceWith(label: string, open: (replacing: Replacing) => Promise<OpenDocument | void>) {
  const replacing = await mayReplace();
  if (replacing) await replaceDocument(label, () => open(replacing));
}

export const newDocument = () => replaceWith('Starting a document', (replacing) => host().create(replacing));
export const closeDocument = () => replaceWith('Closing', (replacing) => host().close(replacing));
export const recover = ({ id, name }: Recovery) =>
  replaceWith(`Recovering ${name}`, (replacing) => host().recover({ id, ...replacing }));

/** Reads the file again. Saving first would write over the very version that is wanted, so that is not offered. */
export async function revert(path: string): Promise<void> {
  const agreed =
    !useFile.getState().state?.dirty ||
    (await ask({
      title: `Load ${baseName(path)} from disk?`,
      message: 'The unsaved changes in this window will be lost.',
      answers: [{ value: 'load', label: 'Discard and load', variant: 'danger' }],
    }));
  if (agreed) await openFile({ path }, { discard: true });
}

/** Files that only accompany another: the parts of a Shapefile, and world files. */
const COMPANIONS = ['dbf', 'shx', 'prj', 'cpg', 'sbn', 'sbx', 'qix', 'pgw', 'jgw', 'tfw', 'wld', 'aux.xml', 'shp.xml'];

/** Of files dropped together, opens the annotations if there are any. The host finds the others beside them. */
export async function openDropped(files: readonly File[]): Promise<void> {
  const paths = await withProgress('Receiving files', () => host().pathsOf(files));
  const rank = (path: string) => (hasExtension(path, COMPANIONS) ? 2 : hasExtension(path, IMAGE_EXTENSIONS) ? 1 : 0);
  const [path, ...others] = paths.toSorted((a, b) => rank(a) - rank(b));
  if (path === undefined) return;
  await openFile({ path });
  const left = others.filter((other) => rank(other) === 0);
  if (left.length > 0) {
    notify({
      kind: 'info',
      message: 'A window holds one document. These were not opened:',
      details: left.map(baseName),
    });
  }
}
