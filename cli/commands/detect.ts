import { basename } from 'node:path';
import { createConfiguration, unusedIds } from '../../core/document/configuration.ts';
import { compose, invert } from '../../core/images/affine.ts';
import { halved } from '../../core/images/halve.ts';
import { readImageHeader } from '../../core/images/header.ts';
import { uprightToStored } from '../../core/images/orientation.ts';
import { detectRegions } from '../../core/tracing/detect.ts';
import { DETECT_PIXELS, type DetectSettings, halvingsFor, reducedSettings } from '../../core/tracing/settings.ts';
import { placed, regionsOf } from '../../core/tracing/traced.ts';
import { decodeImage } from '../../host/images/decode.ts';
import { readInput } from '../documents.ts';
import { warn } from '../messages.ts';
import type { OutputOptions } from '../options.ts';
import { Progress } from '../progress.ts';
import { targetOf, writeRegions } from '../write-regions.ts';

export async function run(file: string, options: DetectSettings & OutputOptions): Promise<void> {
  const target = targetOf(options.output);
  const name = file === '-' ? 'standard input' : file;
  const bytes = await readInput(file);
  const header = readImageHeader(bytes, name);
  const { width, height } = header;
  let pixels = await decodeImage(bytes, header, name);
  const stored = { width: pixels.width, height: pixels.height };

  const halvings = halvingsFor(width, height);
  for (let i = 0; i < halvings; i++) pixels = halved(pixels);
  if (halvings > 0) {
    warn([
      `The image has over ${DETECT_PIXELS.toLocaleString('en')} pixels, so it is traced at 1/${2 ** halvings} of its size.`,
    ]);
  }
  const progress = new Progress('Detecting regions');
  const traced = detectRegions(pixels, reducedSettings(options, halvings), (fraction) => progress.show(fraction));
  progress.end();
  if (traced.length === 0) warn(['No area of flat colour was found. Try a higher --tolerance or a lower --min-area.']);

  const toStored = [stored.width / pixels.width, 0, 0, stored.height / pixels.height, 0, 0] as const;
  const toUpright = compose(invert(uprightToStored(header, header.orientation)), toStored);
  const empty = createConfiguration({ image: { ...(file !== '-' && { file: basename(file) }), width, height } });
  const regions = regionsOf(placed(traced, toUpright), unusedIds(empty, traced.length));
  await writeRegions({ ...empty, regions }, file, target);
}
