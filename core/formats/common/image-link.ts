import type { ImageLink } from '../../document/configuration.ts';
import { numberOf, textOf, type Json } from './json-text.ts';
import { portablePath } from '../paths.ts';

/** A link from whatever a file holds. What is missing or makes no sense as a size is left out. */
export function imageLink(file?: Json, width?: Json, height?: Json, data?: Json): ImageLink {
  const isSize = (size?: Json) => numberOf(size) > 0 && Number.isFinite(numberOf(size));
  return {
    ...(textOf(file) && { file: portablePath(textOf(file)) }),
    ...(isSize(width) && { width: numberOf(width) }),
    ...(isSize(height) && { height: numberOf(height) }),
    ...(textOf(data) && { data: textOf(data).replace(/^data:[^,]*,|\s+/g, '') }),
  };
}
