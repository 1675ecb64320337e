import { useDocument } from '../store/document.ts';
import { useView } from '../store/view.ts';
import { CommandButton } from '../ui/Button.tsx';
import { Builder } from './builder/Builder.tsx';
import { clearCommand, deleteCommand, openFileCommand, saveCommand, saveFileCommand } from './commands.ts';
import { QueryEditor } from './editor/QueryEditor.tsx';
import { Results } from './results/Results.tsx';
import { shownPosition } from './saving.tsx';
import { showQuery, useQuery } from './store.ts';
import './query.css';

export function QueryPanel() {
  const visible = useView(({ bottomTab, bottomOpen }) => bottomTab === 'query' && bottomOpen);
  return (
    <div className="query-panel">
      <div className="panel query-asking">
        <div className="panel-bar ruled query-bar">
          <SavedQueries />
          <CommandButton command={saveCommand} />
          <CommandButton command={deleteCommand} />
          <span className="spacer" />
          <CommandButton command={openFileCommand} />
          <CommandButton command={saveFileCommand} />
          <CommandButton command={clearCommand} />
        </div>
        <QueryEditor visible={visible} />
        {visible && <Builder />}
      </div>
      <div className="panel query-results">{visible && <Results />}</div>
    </div>
  );
}

function SavedQueries() {
  const queries = useDocument((state) => state.configuration.queries);
  const position = useQuery((draft) => shownPosition(queries, draft));
  return (
    <select
      className="input query-saved"
      aria-label="Saved queries"
      disabled={queries.length === 0}
      value={position}
      onChange={({ target }) => showQuery(queries[Number(target.value)].text, queries[Number(target.value)].name)}
    >
      <option value={-1} disabled hidden>
        {queries.length > 0 ? 'Saved queries' : 'No saved queries'}
      </option>
      {queries.map(({ name, text }, i) => (
        <option key={i} value={i}>
          {name || text}
        </option>
      ))}
    </select>
  );
}
