import type { Point } from '../../core/geometry/types.ts';
import { IS_MAC, isInOverlay, isTyping, matchesShortcut } from '../commands/keys.ts';
import { useDocument } from '../store/document.ts';
import { attempt } from '../store/notifications.ts';
import { hover } from '../store/selection.ts';
import { useStatus } from '../store/status.ts';
import { selectAt } from '../tools/select-tool.ts';
import type { Pointer, ToolEvent } from '../tools/tool.tsx';
import { activeTool, isMidGesture } from '../tools/toolbox.ts';
import { steer } from './navigation.ts';
import { panned, toDocument, zoomed } from './view.ts';
import { useViewport } from './viewport.ts';

const BUTTON = { left: 0, middle: 1, right: 2 };
const PIXELS_PER_LINE = 33;
/** A wheel's notch is about 100, and a pinch on a trackpad arrives as many small turns with Control down. */
const ZOOM_PER_PIXEL = { wheel: 0.0022, pinch: 0.01 };
/** Two clicks further apart than this are two points, however quick. */
const DOUBLE_CLICK_REACH = 4;

type Modifiers = Pick<MouseEvent, 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

const send = (event: ToolEvent) => void attempt(() => activeTool().send(event));

/** Turns the mouse and the keyboard into moves of the view and events for the active tool. */
class MapInput {
  /** Undefined while the pointer is elsewhere. */
  private position: Point | undefined;
  private modifiers: Modifiers = { shiftKey: false, altKey: false, ctrlKey: false, metaKey: false };
  private holder: 'pan' | 'tool' | undefined;
  private spaceDown = false;
  private takenKey: string | undefined;
  private presses: Point[] = [];

  constructor(private readonly element: HTMLElement) {}

  press(event: PointerEvent): void {
    const screen = this.track(event);
    this.element.focus({ preventScroll: true });
    if (event.button === BUTTON.right || (IS_MAC && event.ctrlKey)) {
      if (!isMidGesture()) selectAt(this.pointer(screen));
      return;
    }
    if (event.button > BUTTON.right || !event.isPrimary) return;
    this.element.setPointerCapture(event.pointerId);
    if (event.button === BUTTON.middle || this.spaceDown) {
      event.preventDefault();
      this.presses = [];
      this.hold('pan');
    } else {
      this.presses = [...this.presses.slice(-1), screen];
      this.hold('tool');
      send({ type: 'press', pointer: this.pointer(screen) });
    }
  }

  move(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const from = this.position;
    const to = this.track(event);
    // Space also pans in the middle of a drag, carrying the unfinished shape along with the map.
    const pans = this.holder === 'pan' || (this.holder === 'tool' && this.spaceDown);
    if (pans && from) steer(panned(useViewport.getState(), to.x - from.x, to.y - from.y));
    else this.report();
  }

  release(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const screen = this.track(event);
    if (this.holder === 'tool') send({ type: 'release', pointer: this.pointer(screen) });
    this.hold(undefined);
  }

  doubleClick(): void {
    const [first, second] = this.presses;
    if (!second || Math.hypot(second.x - first.x, second.y - first.y) > DOUBLE_CLICK_REACH) return;
    send({ type: 'doubleClick', pointer: this.pointer(second) });
  }

  leave(): void {
    if (this.holder) return;
    this.position = undefined;
    useStatus.setState({ cursor: undefined });
    hover(undefined);
    send({ type: 'leave' });
  }

  /** The window lost the pointer or the keyboard, so no release will come. */
  interrupt(): void {
    if (this.holder === 'tool') send({ type: 'cancel' });
    this.spaceDown = false;
    this.hold(undefined);
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    const screen = this.track(event);
    const view = useViewport.getState();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const pinch = event.ctrlKey && Math.abs(event.deltaY) < 50;
    const turn = Math.min(Math.max(event.deltaY * unit, -400), 400);
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) steer(panned(view, -event.deltaX * unit, 0));
    else steer(zoomed(view, Math.exp(-turn * ZOOM_PER_PIXEL[pinch ? 'pinch' : 'wheel']), screen));
    this.report();
  }

  key(event: KeyboardEvent): void {
    const down = event.type === 'keydown';
    if (event.code === 'Space' && !down) this.holdSpace(false);
    if (isInOverlay(event.target)) return;
    if (['Shift', 'Alt', 'Control', 'Meta'].includes(event.key)) {
      this.modifiers = event;
      this.report();
      // On Windows and Linux a lone Alt would take the keyboard to the menu bar.
      if (event.key === 'Alt' && this.position && !isTyping(event.target)) event.preventDefault();
    } else if (down && !isTyping(event.target)) {
      if (this.takes(event)) event.preventDefault();
    }
  }

  private takes(event: KeyboardEvent): boolean {
    if (event.code === 'Space') {
      if (!this.position && event.target !== this.element) return false;
      // A focused button would take the same key for a click.
      this.element.focus({ preventScroll: true });
      this.holdSpace(true);
      return true;
    }
    // A Backspace that is held down must stop at the first point, and not go on to delete the selected region.
    if (!event.repeat) this.takenKey = undefined;
    if (!isMidGesture()) return event.key === this.takenKey;
    if (event.key === 'Enter') send({ type: 'confirm' });
    else if (event.key === 'Escape') send({ type: 'cancel' });
    else if (['Backspace', 'Delete'].includes(event.key) || matchesShortcut(event, 'Mod+Z')) send({ type: 'back' });
    else return false;
    this.takenKey = event.key;
    this.report();
    return true;
  }

  private report(): void {
    if (!this.position || this.holder === 'pan') return;
    const pointer = this.pointer(this.position);
    useStatus.setState({ cursor: pointer.at });
    send({ type: 'move', pointer });
  }

  private track(event: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    this.modifiers = event;
    return (this.position = { x: event.clientX - left, y: event.clientY - top });
  }

  private pointer(screen: Point): Pointer {
    const { shiftKey, altKey, ctrlKey, metaKey } = this.modifiers;
    const at = toDocument(useViewport.getState(), screen);
    return { at, screen, shift: shiftKey, alt: altKey, mod: IS_MAC ? metaKey : ctrlKey };
  }

  private holdSpace(down: boolean): void {
    this.spaceDown = down;
    this.hold(this.holder);
  }

  private hold(holder: MapInput['holder']): void {
    this.holder = holder;
    this.element.dataset.pan = holder === 'pan' ? 'grabbing' : this.spaceDown ? 'ready' : '';
  }
}

/** Listens until the returned function is called. */
export function listenToMap(element: HTMLElement): () => void {
  const input = new MapInput(element);
  const listening = new AbortController();
  const { signal } = listening;
  element.addEventListener('pointerdown', (event) => input.press(event), { signal });
  element.addEventListener('pointermove', (event) => input.move(event), { signal });
  element.addEventListener('pointerup', (event) => input.release(event), { signal });
  element.addEventListener('pointerleave', () => input.leave(), { signal });
  element.addEventListener('pointercancel', () => input.interrupt(), { signal });
  element.addEventListener('dblclick', () => input.doubleClick(), { signal });
  element.addEventListener('wheel', (event) => input.wheel(event), { signal, passive: false });
  element.addEventListener('contextmenu', (event) => isMidGesture() && event.preventDefault(), { signal });
  window.addEventListener('keydown', (event) => input.key(event), { signal, capture: true });
  window.addEventListener('keyup', (event) => input.key(event), { signal, capture: true });
  window.addEventListener('blur', () => input.interrupt(), { signal });
  const stop = useDocument.subscribe((state, before) => {
    if (state.generation !== before.generation) send({ type: 'cancel' });
  });
  return () => {
    listening.abort();
    stop();
    send({ type: 'cancel' });
  };
}
