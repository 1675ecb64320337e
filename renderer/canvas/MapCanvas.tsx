import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { Stage } from 'react-konva';
import { ImageLayer } from '../image/ImageLayer.tsx';
import { useDocument } from '../store/document.ts';
import { useStatus } from '../store/status.ts';
import { useTheme } from '../store/theme.ts';
import { LineworkPreview } from '../tools/LineworkPreview.tsx';
import { OptionBars } from '../tools/OptionBars.tsx';
import { useActiveTool, useToolStatus } from '../tools/toolbox.ts';
import { Marker } from './Cues.tsx';
import { DotGrid } from './DotGrid.tsx';
import { DARK_INK, LIGHT_INK } from './ink.ts';
import { listenToMap } from './input.ts';
import { followDocument, resizeView } from './navigation.ts';
import { RegionLayers } from './RegionLayers.tsx';
import { followPixelRatio, setStage } from './stage.ts';
import { useFontsLoaded } from './use-fonts-loaded.ts';
import { useScene } from './use-scene.ts';
import { useViewport } from './viewport.ts';
import './canvas.css';

export function MapCanvas() {
  return (
    <div className="map">
      <Surface>
        <MapStage />
      </Surface>
      <OptionBars />
    </div>
  );
}

/** The element that takes the pointer and the keyboard. */
function Surface({ children }: { children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null);
  const view = useViewport();
  const { hint, cursor } = useToolStatus();

  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = () => resizeView(element.clientWidth, element.clientHeight);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    const stops = [followDocument(), followPixelRatio(), listenToMap(element), () => observer.disconnect()];
    return () => stops.forEach((stop) => stop());
  }, []);
  useEffect(() => useStatus.setState({ hint }), [hint]);
  useEffect(() => useStatus.setState({ zoom: view.scale }), [view.scale]);

  return (
    <div
      ref={ref}
      className="map-surface"
      role="application"
      aria-label="Map"
      tabIndex={0}
      data-view={JSON.stringify(view)}
      style={{ cursor }}
    >
      <DotGrid />
      {children}
    </div>
  );
}

function MapStage() {
  const width = useViewport((view) => view.width);
  const height = useViewport((view) => view.height);
  const generation = useDocument((state) => state.generation);
  const scene = useScene();
  const { theme } = useTheme();
  const ink = theme === 'dark' && !scene.overImage ? DARK_INK : LIGHT_INK;
  const { Overlay } = useActiveTool();
  const fontsLoaded = useFontsLoaded();
  if (width === 0 || height === 0 || !fontsLoaded) return null;
  return (
    <Stage ref={setStage} width={width} height={height} listening={false}>
      <ImageLayer />
      <RegionLayers key={generation} scene={scene} ink={ink}>
        <LineworkPreview />
        <Marker />
        <Overlay />
      </RegionLayers>
    </Stage>
  );
}
