import { emptyTag, escapeXml, startTag, XML_DECLARATION, type XmlAttributes } from '../../core/formats/xml-text.ts';
import {
  BASELINE_DROP,
  FONT_FAMILY,
  HALO_WIDTH,
  HATCH_SPACING,
  type Mark,
  type Paint,
  type PathMark,
  type TextMark,
} from '../canvas/marks.ts';

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly title: string;
  readonly marks: readonly Mark[];
}

const rounded = (value: number) => String(Math.round(value * 100) / 100);

function element(name: string, attributes: XmlAttributes, content?: string): string {
  const written = Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [key, typeof value === 'number' ? rounded(value) : value]),
  );
  return content === undefined ? emptyTag(name, written) : `${startTag(name, written)}${content}</${name}>`;
}

/** Drawing programs read SVG 1.1, which has opacity as an attribute and no `rgba()`. */
function colorAttributes(role: 'fill' | 'stroke', color: string | undefined): XmlAttributes {
  const [, rgb, alpha] = /^rgba\((.+),([^,]+)\)$/.exec(color ?? '') ?? [];
  return rgb ? { [role]: `rgb(${rgb})`, [`${role}-opacity`]: Number(alpha) } : { [role]: color };
}

function paintAttributes({ fill, stroke, width, dash }: Paint): XmlAttributes {
  return {
    ...colorAttributes('fill', fill ?? 'none'),
    ...colorAttributes('stroke', stroke),
    'stroke-width': width,
    'stroke-dasharray': dash?.join(' '),
  };
}

function pathElements(mark: PathMark, position: number): string {
  if (mark.lines.length === 0) return '';
  const d = mark.lines.map((line) => `M${line.map(rounded).join(' ')}${mark.open ? '' : 'Z'}`).join('');
  const path = element('path', { d, ...paintAttributes(mark) });
  if (!mark.hatch) return path;
  const id = `hatch${position}`;
  const size = HATCH_SPACING / Math.SQRT2;
  const stripe = element('rect', { width: 1, height: size, fill: mark.hatch });
  const tile = { id, width: size, height: size, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(45)' };
  return element('pattern', tile, stripe) + element('path', { d, fill: `url(#${id})` }) + path;
}

/** The halo is a second copy, because `paint-order` is lost on the way to PDF. */
function textElements({ text, at, size, weight, align, color, halo }: TextMark): string {
  const common = {
    x: at.x,
    y: at.y + size * BASELINE_DROP,
    'font-size': size,
    'font-weight': Math.floor(weight / 100) * 100,
    'text-anchor': align ? 'start' : 'middle',
  };
  const copy = (paint: Paint) => element('text', { ...common, ...paintAttributes(paint) }, escapeXml(text));
  return (halo ? copy({ stroke: halo, width: HALO_WIDTH }) : '') + copy({ fill: color });
}

function markElements(mark: Mark, position: number): string {
  if (mark.kind === 'path') return pathElements(mark, position);
  if (mark.kind === 'text') return textElements(mark);
  const { minX, minY, maxX, maxY } = mark.box;
  const place = { x: minX, y: minY, width: maxX - minX, height: maxY - minY, rx: mark.radius };
  return element('rect', { ...place, ...paintAttributes(mark) });
}

/** `image` lies under the marks. */
export function toSvg(
  { width, height, title, marks }: Picture,
  image?: { url: string; width: number; height: number },
): string {
  const content = [
    element('title', {}, escapeXml(title)),
    element('rect', { width, height, fill: '#ffffff' }),
    image && element('image', { width: image.width, height: image.height, 'xlink:href': image.url }),
    ...marks.map(markElements),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': FONT_FAMILY,
    'stroke-linejoin': 'round',
  };
  return `${XML_DECLARATION}${element('svg', root, `\n${content.filter(Boolean).join('\n')}\n`)}\n`;
}
