/** Redraws the pictures of docs/relations.md. */
import { writeFileSync } from 'node:fs';
import { toSvg } from '../renderer/export/svg.ts';
import { relationPictures } from './pictures/relations.ts';

for (const [name, picture] of Object.entries(relationPictures())) {
  writeFileSync(new URL(`../docs/images/${name}.svg`, import.meta.url), toSvg(picture));
}
