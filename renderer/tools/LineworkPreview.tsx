import { ACCENT, REJECTED } from '../canvas/ink.ts';
import { MarksNode } from '../canvas/MarksNode.tsx';
import { lineMarks, outlineMarks } from '../canvas/Outline.tsx';
import { useViewport } from '../canvas/viewport.ts';
import { useLinework } from './linework.ts';

/** The region that the loose lines would give, and in red dashes what it would leave out. */
export function LineworkPreview() {
  const { geometry, rejected } = useLinework();
  const view = useViewport();
  return (
    <MarksNode marks={[...outlineMarks(geometry, view, ACCENT), ...lineMarks(rejected, view, REJECTED, [5, 3])]} />
  );
}
