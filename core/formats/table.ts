export interface Format {
  readonly label: string;
  /** Without the dot. The first is the one to save with. Reading goes by content, never by these. */
  readonly extensions: readonly string[];
  readonly writable: boolean;
}

/** Every format, by the name that `--to` takes. All of them can be read. */
export const FORMATS = {
  xml: { label: 'CARDIRECT XML', extensions: ['xml', 'cardirect'], writable: true },
  geojson: { label: 'GeoJSON', extensions: ['geojson', 'json', 'geojsonl', 'gz'], writable: true },
  qupath: { label: 'QuPath GeoJSON', extensions: ['geojson'], writable: true },
  labelme: { label: 'LabelMe', extensions: ['json'], writable: true },
  coco: { label: 'COCO', extensions: ['json'], writable: true },
  csv: { label: 'CSV with WKT', extensions: ['csv', 'tsv', 'txt'], writable: true },
  topojson: { label: 'TopoJSON', extensions: ['topojson', 'json'], writable: false },
  shapefile: { label: 'Shapefile', extensions: ['shp', 'zip'], writable: false },
  kml: { label: 'KML', extensions: ['kml', 'kmz'], writable: false },
  via: { label: 'VIA', extensions: ['json'], writable: false },
  cvat: { label: 'CVAT XML', extensions: ['xml'], writable: false },
  voc: { label: 'Pascal VOC', extensions: ['xml'], writable: false },
  mask: { label: 'PNG mask', extensions: ['png'], writable: false },
} as const satisfies Record<string, Format>;

export type FormatId = keyof typeof FORMATS;
export type WritableFormatId = {
  [Id in FormatId]: (typeof FORMATS)[Id]['writable'] extends true ? Id : never;
}[FormatId];

export const WRITABLE_FORMATS = (Object.keys(FORMATS) as FormatId[]).filter(
  (id): id is WritableFormatId => FORMATS[id].writable,
);

/** The format in which a file of this name is written, unless the user names another. */
export function formatForFile(file: string): WritableFormatId | undefined {
  const extension = /\.([^./\\]+)$/.exec(file)?.[1].toLowerCase();
  if (extension === 'json') return 'geojson';
  if (extension === 'cardirect') return 'xml';
  return WRITABLE_FORMATS.find((id) => FORMATS[id].extensions[0] === extension);
}
