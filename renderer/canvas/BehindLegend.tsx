import type Konva from 'konva';
import { type ReactNode, useMemo } from 'react';
import { Group } from 'react-konva';
import { useShallow } from 'zustand/shallow';
import { legendBox } from './annotations.ts';
import type { Ink } from './ink.ts';
import { LEGEND_RADIUS } from './legend-card.ts';
import type { Scene } from './scene.ts';
import { useViewport } from './viewport.ts';

/** Cuts the legend's card out of its children. The card on a layer above them would cost a blend in every frame. */
export function BehindLegend({ scene, ink, children }: { scene: Scene; ink: Ink; children: ReactNode }) {
  const { minX, minY, maxX, maxY } = useViewport(useShallow((view) => legendBox(scene, view, ink)));
  const clip = useMemo(() => {
    if (maxX <= minX) return undefined;
    return (context: Konva.Context): [CanvasFillRule] => {
      const { width, height } = useViewport.getState();
      context.rect(0, 0, width, height);
      context.roundRect(minX, minY, maxX - minX + 1, maxY - minY + 1, LEGEND_RADIUS);
      return ['evenodd'];
    };
  }, [minX, minY, maxX, maxY]);
  return <Group clipFunc={clip}>{children}</Group>;
}
