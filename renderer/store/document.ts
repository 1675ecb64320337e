import { create } from 'zustand';
import { type Configuration, createConfiguration } from '../../core/document/configuration.ts';
import { applyEdit, type Edit } from '../../core/document/edits.ts';

/** One entry of the history, with the edit that crosses it. */
interface Step {
  readonly label: string;
  readonly edit: Edit;
}

interface DocumentState {
  readonly configuration: Configuration;
  /** Changes whenever a document is opened or closed. */
  readonly generation: number;
  /** False while the start screen shows. */
  readonly open: boolean;
  /** Counts every change of `configuration`. */
  readonly revision: number;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const useDocument = create<DocumentState>(() => ({
  configuration: createConfiguration(),
  generation: 0,
  open: false,
  revision: 0,
  past: [],
  future: [],
}));

const MERGE_WITHIN_MS = 1000;
const listeners = new Set<(edit: Edit) => void>();
let lastMerge: { key: string; revision: number; time: number } | undefined;

export const currentConfiguration = (): Configuration => useDocument.getState().configuration;
export const useConfiguration = (): Configuration => useDocument((state) => state.configuration);
export const hasDocument = (): boolean => useDocument.getState().open;

/** Hears every change of the open document in order, undo and redo included. */
export function onEdit(listener: (edit: Edit) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Replaces the document and forgets the history. Without a configuration, goes back to the start screen. */
export function loadDocument(configuration: Configuration | undefined): void {
  useDocument.setState(({ generation, revision }) => ({
    configuration: configuration ?? createConfiguration(),
    open: configuration !== undefined,
    generation: generation + 1,
    revision: revision + 1,
    past: [],
    future: [],
  }));
}

/** Applies an edit as one undo step. Commits in quick succession with the same `merge` key share a step. */
export function commit(edit: Edit, label: string, { merge }: { merge?: string } = {}): void {
  if (edit.length === 0) return;
  const { configuration: before, revision, past } = useDocument.getState();
  const { configuration, inverse } = applyEdit(before, edit);
  const time = Date.now();
  const joins = lastMerge?.key === merge && lastMerge?.revision === revision && time - lastMerge.time < MERGE_WITHIN_MS;
  const joined = joins ? past.at(-1) : undefined;
  const steps = joined
    ? past.with(-1, { ...joined, edit: [...inverse, ...joined.edit] })
    : [...past, { label, edit: inverse }];
  lastMerge = merge === undefined ? undefined : { key: merge, revision: revision + 1, time };
  publish(edit, { configuration, past: steps, future: [] });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useDocument.getState();
  const step = state[from].at(-1);
  if (!step) return;
  const { configuration, inverse } = applyEdit(state.configuration, step.edit);
  const back: Step = { label: step.label, edit: inverse };
  publish(step.edit, { configuration, [from]: state[from].slice(0, -1), [to]: [...state[to], back] });
}

/** Listeners come first, so that the host has an edit before anything that reacts to it asks the host a question. */
function publish(edit: Edit, changed: Partial<DocumentState>): void {
  for (const listener of listeners) listener(edit);
  useDocument.setState(({ revision }) => ({ ...changed, revision: revision + 1 }));
}
