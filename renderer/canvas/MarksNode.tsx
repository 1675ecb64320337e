import { Shape } from 'react-konva';
import { drawMarks } from './draw-marks.ts';
import type { Mark } from './marks.ts';

/** Any number of marks as one Konva node. */
export function MarksNode({ marks }: { marks: readonly Mark[] }) {
  return <Shape listening={false} sceneFunc={(context) => drawMarks(context._context, marks)} />;
}
