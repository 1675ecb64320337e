/** Which part of the screen two lists of marks paint differently. */
import { boxesMeet, boxOfLines, EMPTY_BOX, unionOfBoxes } from '../../core/geometry/box.ts';
import { changedEdges } from '../../core/geometry/likeness.ts';
import type { Box, Line } from '../../core/geometry/types.ts';
import { boxAround, HALO_WIDTH, type Mark, type PathMark, type TextMark } from './marks.ts';
import { boxOfRing } from './screen-rings.ts';

/** How far smoothing and rounding carry paint, in pixels. */
const FRINGE = 2;
const MOST_COMPARED = 50;

type Measure = (text: string, font: TextMark) => number;

const widened = ({ minX, minY, maxX, maxY }: Box, by: number): Box => ({
  minX: minX - by,
  minY: minY - by,
  maxX: maxX + by,
  maxY: maxY + by,
});

const strokedBox = (box: Box, { width = 1 }: { width?: number }) => widened(box, width / 2 + FRINGE);

function boxOfMark(mark: Mark | undefined, measure: Measure): Box {
  if (!mark) return EMPTY_BOX;
  if (mark.kind !== 'text') return strokedBox(mark.kind === 'path' ? boxOfLines(mark.lines) : mark.box, mark);
  const width = measure(mark.text, mark);
  const middle = { x: mark.at.x + (mark.align ? width / 2 : 0), y: mark.at.y };
  return widened(boxAround(middle, width, 2 * mark.size), HALO_WIDTH + FRINGE);
}

const lookOf = (mark: Mark | undefined) => JSON.stringify({ ...mark, lines: undefined });

/** Outside this box both lists paint the same. */
export function damageBetween(before: readonly Mark[], after: readonly Mark[], measure: Measure): Box {
  let damage = EMPTY_BOX;
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    const [old, mark] = [before.at(i), after.at(i)];
    if (old === mark) continue;
    if (lookOf(old) !== lookOf(mark)) {
      damage = [old, mark].map((each) => boxOfMark(each, measure)).reduce(unionOfBoxes, damage);
    } else if (old?.kind === 'path' && mark?.kind === 'path') {
      damage = unionOfBoxes(damage, strokedBox(boxOfLines(changedLines(old, mark)), mark));
    }
  }
  return damage;
}

function changedLines(before: PathMark, after: PathMark): Line[] {
  const [gone, come] = [linesNotIn(before.lines, after.lines), linesNotIn(after.lines, before.lines)];
  // Dashes shift all along a line that has changed, and hatching with the box of all.
  if (after.hatch && gone.length + come.length > 0) return [...before.lines, ...after.lines];
  if (after.dash || gone.length !== come.length) return [...gone, ...come];
  return gone.flatMap((old, i) => [...changedEdges(old, come[i]), ...changedEdges(come[i], old)]);
}

const isSameLine = (a: Line, b: Line) => a.length === b.length && a.every((value, i) => value === b[i]);

/** The order of a path's lines does not show, and repair both shuffles and copies them. */
function linesNotIn(lines: readonly Line[], others: readonly Line[]): Line[] {
  const unpaired = new Set(others);
  const changed = lines.filter((line) => !unpaired.delete(line));
  // Many have changed only if all have moved, and comparing each with each would take long.
  if (changed.length > MOST_COMPARED) return changed;
  return changed.filter((line) => ![...unpaired].some((other) => isSameLine(line, other) && unpaired.delete(other)));
}

/** Within the box, these paint the same as all the marks. */
export function marksWithin(marks: readonly Mark[], box: Box, measure: Measure): Mark[] {
  return marks.flatMap((mark) => {
    if (mark.kind !== 'path' || mark.hatch) return boxesMeet(boxOfMark(mark, measure), box) ? mark : [];
    return { ...mark, lines: mark.lines.filter((line) => boxesMeet(strokedBox(boxOfRing(line), mark), box)) };
  });
}
