import { type FormatId, FORMATS } from '../../core/formats/table.ts';
import { IMAGE_EXTENSIONS } from '../../core/images/header.ts';

const readable = [...new Set([...Object.values(FORMATS).flatMap(({ extensions }) => extensions), ...IMAGE_EXTENSIONS])];

export const OPEN_FILTERS = [
  { name: 'Regions and images', extensions: readable },
  { name: FORMATS.xml.label, extensions: FORMATS.xml.extensions },
  { name: 'All files', extensions: ['*'] },
];

export const formatLabel = (id: string): string => (id in FORMATS ? FORMATS[id as FormatId].label : id);
