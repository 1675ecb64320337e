import { BookmarkPlus, Download, Eraser, FileInput, FileOutput, ScanSearch, TextSearch, Trash2 } from 'lucide-react';
import { regionById } from '../../core/document/configuration.ts';
import { QueryError } from '../../core/query/query-error.ts';
import type { Command } from '../commands/command.ts';
import { currentConfiguration } from '../store/document.ts';
import { useSelection } from '../store/selection.ts';
import { showTab } from '../store/view.ts';
import { pairsLike } from './like-this.ts';
import {
  deleteShownQuery,
  exportRows,
  openQueryFile,
  saveQueryFile,
  saveQueryInDocument,
  shownPosition,
} from './saving.tsx';
import { editQuery, showQuery, useQuery, verdictOn } from './store.ts';

const inMenu = { menu: 'Relations', group: 'query', watch: [useQuery] } as const;
const inSubmenu = { ...inMenu, submenu: 'Query' } as const;

const hasText = () => useQuery.getState().text.trim() !== '';

function chosenPair() {
  const { primary, reference } = useSelection.getState();
  return [primary, reference].flatMap((id) => (id === undefined ? [] : (regionById(currentConfiguration(), id) ?? [])));
}

const writeCommand: Command = {
  ...inMenu,
  id: 'query.write',
  label: 'Write a query',
  icon: TextSearch,
  shortcuts: ['Q'],
  run() {
    showTab('query');
    useQuery.setState({ wantsFocus: true });
  },
};

const likeThisCommand: Command = {
  ...inMenu,
  id: 'query.likeThis',
  label: 'Find pairs like this',
  icon: ScanSearch,
  contextual: true,
  enabled: () => chosenPair().length === 2,
  run() {
    const [primary, reference] = chosenPair();
    showQuery(pairsLike(primary, reference, currentConfiguration()));
  },
};

export const clearCommand: Command = {
  ...inSubmenu,
  id: 'query.clear',
  label: 'Clear the query',
  icon: Eraser,
  enabled: hasText,
  run: () => editQuery(''),
};

export const saveCommand: Command = {
  ...inSubmenu,
  id: 'query.save',
  label: 'Save the query in the document…',
  icon: BookmarkPlus,
  enabled: hasText,
  run: saveQueryInDocument,
};

export const deleteCommand: Command = {
  ...inSubmenu,
  id: 'query.delete',
  label: 'Delete the saved query',
  icon: Trash2,
  enabled: () => shownPosition(currentConfiguration().queries, useQuery.getState()) >= 0,
  run: deleteShownQuery,
};

export const openFileCommand: Command = {
  ...inSubmenu,
  id: 'query.openFile',
  label: 'Open a query file…',
  icon: FileInput,
  run: openQueryFile,
};

export const saveFileCommand: Command = {
  ...inSubmenu,
  id: 'query.saveFile',
  label: 'Save the query as XML…',
  icon: FileOutput,
  enabled: hasText,
  run: saveQueryFile,
};

export const exportRowsCommand: Command = {
  ...inSubmenu,
  id: 'query.export',
  label: 'Export the rows as CSV…',
  icon: Download,
  enabled: () => hasText() && !(verdictOn(useQuery.getState().text, currentConfiguration()) instanceof QueryError),
  run: exportRows,
};

export const queryCommands: Command[] = [
  writeCommand,
  likeThisCommand,
  clearCommand,
  saveCommand,
  deleteCommand,
  openFileCommand,
  saveFileCommand,
  exportRowsCommand,
];
