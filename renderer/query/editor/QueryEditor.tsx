import { isolateHistory } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import { useEffect, useRef } from 'react';
import { useDocument } from '../../store/document.ts';
import { setQueryText, useQuery } from '../store.ts';
import { queryExtensions, regionsChanged } from './extensions.ts';

export function QueryEditor({ visible }: { visible: boolean }) {
  const box = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const wantsFocus = useQuery((state) => state.wantsFocus);

  useEffect(() => {
    // In a document CodeMirror adds a style element, which the content security policy forbids.
    const root = box.current!.shadowRoot ?? box.current!.attachShadow({ mode: 'open' });
    const report = EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && setQueryText(state.doc.toString()),
    );
    const view = new EditorView({
      root,
      parent: root,
      doc: useQuery.getState().text,
      extensions: [queryExtensions(), report],
    });
    editor.current = view;
    const stops = [
      useQuery.subscribe(({ text }, before) => text !== before.text && replaceText(view, text)),
      useDocument.subscribe(() => view.dispatch({ effects: regionsChanged.of(null) })),
    ];
    return () => {
      for (const stop of stops) stop();
      view.destroy();
    };
  }, []);

  useEffect(() => {
    if (!wantsFocus || !visible) return undefined;
    // The panel may still be unfolding, and a menu that ran the command takes the focus back as it closes.
    const frame = requestAnimationFrame(() => {
      editor.current?.focus();
      useQuery.setState({ wantsFocus: false });
    });
    return () => cancelAnimationFrame(frame);
  }, [wantsFocus, visible]);

  return <div ref={box} className="query-editor" />;
}

/** As an edit of its own, so that undo in the editor brings back what the builder or a saved query replaced. */
function replaceText(view: EditorView, text: string): void {
  if (text === view.state.doc.toString()) return;
  const insert = view.state.toText(text);
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert },
    // Before the closing brace, where a further condition would go.
    selection: { anchor: insert.length - (text.endsWith(' }') ? 2 : 0) },
    annotations: isolateHistory.of('full'),
  });
}
