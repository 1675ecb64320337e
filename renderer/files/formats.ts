import { type FormatId, FORMATS } from '../../core/formats/table.ts';
import { IMAGE_EXTENSIONS } from '../../core/images/header.ts';

/** The second extension is the one that the installers associate with the app. */
export const XML_FILTER = { name: FORMATS.xml.label, extensions: ['xml', 'cardirect'] };

const readable = [
  ...new Set([
    ...XML_FILTER.extensions,
    ...Object.values(FORMATS).flatMap(({ extensions }) => extensions),
    ...IMAGE_EXTENSIONS,
  ]),
];

export const OPEN_FILTERS = [
  { name: 'Regions and images', extensions: readable },
  XML_FILTER,
  { name: 'All files', extensions: ['*'] },
];

export const formatLabel = (id: string): string => (id in FORMATS ? FORMATS[id as FormatId].label : id);
