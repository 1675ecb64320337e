import { create } from 'zustand';
import { type Configuration, createConfiguration } from '../../core/document/configuration.ts';
import { applyEdit, type Edit } from '../../core/document/edits.ts';

/** One entry of the history. Applying `edit` leads to the state named `revision`. */
interface Step {
  readonly label: string;
  readonly edit: Edit;
  readonly revision: number;
}

interface DocumentState {
  readonly configuration: Configuration;
  /** Counts the documents opened; 0 while the start screen shows. */
  readonly generation: number;
  /** Names the present state. Undo brings a former name back, so undoing to the saved state is clean again. */
  readonly revision: number;
  readonly savedRevision: number;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const useDocument = create<DocumentState>(() => ({
  configuration: createConfiguration(),
  generation: 0,
  revision: 0,
  savedRevision: 0,
  past: [],
  future: [],
}));

const NEVER_SAVED = -1;
const MERGE_WITHIN_MS = 1000;
const listeners = new Set<(edit: Edit) => void>();
let lastRevision = 0;
let lastMerge: { key: string; revision: number; time: number } | undefined;

export const currentConfiguration = (): Configuration => useDocument.getState().configuration;
export const useConfiguration = (): Configuration => useDocument((state) => state.configuration);
export const hasDocument = (): boolean => useDocument.getState().generation > 0;
export const isUnsaved = (state = useDocument.getState()): boolean => state.revision !== state.savedRevision;

/** Hears every change of the open document in order, undo and redo included. */
export function onEdit(listener: (edit: Edit) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function loadDocument(configuration: Configuration, { unsaved = false } = {}): void {
  const revision = ++lastRevision;
  useDocument.setState(({ generation }) => ({
    configuration,
    generation: generation + 1,
    revision,
    savedRevision: unsaved ? NEVER_SAVED : revision,
    past: [],
    future: [],
  }));
}

export function markSaved(revision: number): void {
  lastMerge = undefined;
  useDocument.setState({ savedRevision: revision });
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
    : [...past, { label, edit: inverse, revision }];
  lastRevision++;
  lastMerge = merge === undefined ? undefined : { key: merge, revision: lastRevision, time };
  publish(edit, { configuration, revision: lastRevision, past: steps, future: [] });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useDocument.getState();
  const step = state[from].at(-1);
  if (!step) return;
  const { configuration, inverse } = applyEdit(state.configuration, step.edit);
  const back: Step = { label: step.label, edit: inverse, revision: state.revision };
  lastMerge = undefined;
  publish(step.edit, {
    configuration,
    revision: step.revision,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], back],
  });
}

/** Listeners come first, so that the host has an edit before anything that reacts to it asks the host a question. */
function publish(edit: Edit, state: Partial<DocumentState>): void {
  for (const listener of listeners) listener(edit);
  useDocument.setState(state);
}
