import { Shape } from 'react-konva';
import { drawMarks } from './draw-marks.ts';
import type { Mark } from './marks.ts';
import { marksToDraw } from './PatchedLayer.tsx';

/** Any number of marks as one Konva node. With nothing to show there is no node, so that its layer is left in peace. */
export function MarksNode({ marks }: { marks: readonly Mark[] }) {
  if (marks.every((mark) => mark.kind === 'path' && mark.lines.length === 0)) return null;
  return (
    <Shape
      listening={false}
      marks={marks}
      sceneFunc={(context, shape) => drawMarks(context._context, marksToDraw(marks, shape))}
    />
  );
}
