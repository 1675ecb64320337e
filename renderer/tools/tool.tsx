import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { Point } from '../../core/geometry/types.ts';
import { useViewport } from '../canvas/viewport.ts';
import type { View } from '../canvas/view.ts';

export interface Pointer {
  /** In document coordinates. */
  readonly at: Point;
  readonly screen: Point;
  readonly shift: boolean;
  readonly alt: boolean;
  /** Control, or Command on a Mac. */
  readonly mod: boolean;
}

/** Panning and zooming never reach a tool, except as a `move` to the place that is now under the pointer. */
export type ToolEvent =
  | { readonly type: 'press' | 'move' | 'release' | 'doubleClick'; readonly pointer: Pointer }
  /** The pointer left the map with no button down. */
  | { readonly type: 'leave' }
  /** Enter, while the tool is not idle. */
  | { readonly type: 'confirm' }
  /** Backspace or undo, while the tool is not idle. */
  | { readonly type: 'back' }
  /** Escape, another tool or another document. The tool must become idle and leave nothing behind. */
  | { readonly type: 'cancel' };

export interface Appearance {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut: string;
  /** Controls shown above the map while the tool is active. */
  readonly Options?: ComponentType;
}

/** A state machine. It rests in the state named `idle`, and commits at most one edit on its way back there. */
interface Machine<State extends { readonly name: string }> extends Appearance {
  readonly initial: State;
  next(state: State, event: ToolEvent): State;
  /** Whether an unfinished shape took enough work to be offered back after a change of tool. */
  isWorthKeeping?(state: State): boolean;
  /** What the user can do next, for the status bar. */
  hint(state: State): string;
  /** A CSS cursor; a crosshair unless given. */
  cursor?(state: State): string;
  /** Konva nodes in screen coordinates, drawn above everything else. */
  readonly Overlay?: ComponentType<{ state: State; view: View }>;
}

interface ToolStatus {
  /** In the middle of a gesture, when Enter, Backspace and Escape belong to the tool. */
  readonly busy: boolean;
  readonly hint: string;
  readonly cursor: string;
}

export interface Tool extends Appearance {
  send(event: ToolEvent): void;
  /** Cancels the gesture. If it was worth keeping, gives a function that takes it up again. */
  setAside(): (() => void) | undefined;
  status(): ToolStatus;
  subscribe(listener: () => void): () => void;
  readonly Overlay: ComponentType;
}

export function defineTool<State extends { readonly name: string }>(machine: Machine<State>): Tool {
  const { initial, next, isWorthKeeping, hint, cursor, Overlay, ...appearance } = machine;
  const useMachine = create<State>(() => initial);

  function ToolOverlay() {
    const state = useMachine();
    const view = useViewport();
    return Overlay ? <Overlay state={state} view={view} /> : null;
  }

  return {
    ...appearance,
    send: (event) => useMachine.setState(next(useMachine.getState(), event), true),
    setAside() {
      const state = useMachine.getState();
      useMachine.setState(next(state, { type: 'cancel' }), true);
      return isWorthKeeping?.(state) ? () => useMachine.setState(state, true) : undefined;
    },
    status() {
      const state = useMachine.getState();
      return { busy: state.name !== 'idle', hint: hint(state), cursor: cursor?.(state) ?? 'crosshair' };
    },
    subscribe: useMachine.subscribe,
    Overlay: ToolOverlay,
  };
}
