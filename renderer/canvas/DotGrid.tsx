import { useImage } from '../image/store.ts';
import { useDocument } from '../store/document.ts';
import { scaleY } from './view.ts';
import { useViewport } from './viewport.ts';

/** In pixels. */
const LEAST_SPACING = 22;
/** So many regions are landmarks enough. */
const MANY = 50;

/** Lets panning and zooming be seen on a page that is nearly blank. */
export function DotGrid() {
  const hasImage = useImage(({ box }) => box !== undefined);
  const hasMany = useDocument(({ configuration }) => configuration.regions.length >= MANY);
  return hasImage || hasMany ? null : <Dots />;
}

function Dots() {
  const view = useViewport();
  const step = 2 ** Math.ceil(Math.log2(LEAST_SPACING / view.scale));
  const spacing = step * view.scale;
  const x = (view.width - spacing) / 2 - (view.center.x % step) * view.scale;
  const y = (view.height - spacing) / 2 - (view.center.y % step) * scaleY(view);
  const style = { backgroundSize: `${spacing}px ${spacing}px`, backgroundPosition: `${x}px ${y}px` };
  return <div className="map-dots" style={style} />;
}
