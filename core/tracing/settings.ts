/** Apart from the algorithms, so that menus and `--help` can name the defaults without loading them. */

/** Which lines divide areas of one colour. A `strong` line is nearly as plain as the borders between colours. */
export const DIVIDING_LINES = ['all', 'strong', 'none'] as const;
export type DividingLines = (typeof DIVIDING_LINES)[number];

export interface DetectSettings {
  /** Touching areas whose colours differ by less are one region, unless a line divides them. Black to white is 255. */
  readonly tolerance: number;
  readonly lines: DividingLines;
  /** In pixels. Smaller areas go to their neighbours. */
  readonly minArea: number;
  /** How many pixels a simplified border may stray. */
  readonly simplify: number;
  /** Make one region of all the areas of a colour. */
  readonly byColor: boolean;
}

export const DETECT_DEFAULTS: DetectSettings = {
  tolerance: 6,
  lines: 'strong',
  minArea: 200,
  simplify: 1,
  byColor: false,
};

/** A larger image is halved until it has no more pixels than this, which bounds the memory that detection takes. */
export const DETECT_PIXELS = 25_000_000;

/** How often an image must be halved before detection. */
export function halvingsFor(width: number, height: number): number {
  return Math.max(0, Math.ceil(Math.log2((width * height) / DETECT_PIXELS) / 2));
}

/** Areas stay in pixels of the full image. Borders cannot be followed more closely than the halved one shows them. */
export function reducedSettings(settings: DetectSettings, halvings: number): DetectSettings {
  return { ...settings, minArea: settings.minArea / 4 ** halvings };
}

export interface WandSettings {
  /** How far a pixel's colour may be from the one clicked. Black to white is 255. */
  readonly tolerance: number;
  /** Leave no holes for lettering and specks. */
  readonly fillMarks: boolean;
}
