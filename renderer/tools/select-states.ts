import type { Configuration } from '../../core/document/configuration.ts';
import type { Box, Point } from '../../core/geometry/types.ts';
import type { Shift } from './moving.ts';
import type { Nearest } from './nearest.ts';
import type { Hit } from './picking.ts';
import type { Landing } from './snapping.ts';
import type { Pointer } from './tool.tsx';
import type { VertexDrag } from './vertex-actions.ts';

interface Idle {
  readonly name: 'idle';
  /** The pointer, and what is under it. */
  readonly at?: Point;
  readonly grip?: Nearest;
  readonly hits?: readonly Hit[];
  readonly movable?: boolean;
}

/** The button is down, and it is not yet known whether for a click or a drag. */
export interface Pressed {
  readonly name: 'pressed';
  readonly configuration: Configuration;
  readonly start: Pointer;
  readonly grip: Nearest | undefined;
}

interface Panning {
  readonly name: 'panning';
  /** On the screen. */
  readonly last: Point;
}

export interface Boxing {
  readonly name: 'boxing';
  readonly from: Point;
  readonly to: Point;
}

export interface Moving {
  readonly name: 'moving';
  readonly configuration: Configuration;
  readonly ids: ReadonlySet<string>;
  readonly grabbed: Point;
  readonly magnets: readonly Point[];
  /** Stands in for a selection that is too heavy to draw in every frame. */
  readonly extent: Box | undefined;
  readonly shift?: Shift;
}

export interface Reshaping {
  readonly name: 'reshaping';
  readonly configuration: Configuration;
  readonly drag: VertexDrag;
  readonly to: Landing;
}

export type SelectState = Idle | Pressed | Panning | Boxing | Moving | Reshaping;
