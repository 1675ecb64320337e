import '@fontsource-variable/inter/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import { createRoot } from 'react-dom/client';
import { messageOf } from '../core/errors.ts';
import { App } from './app/App.tsx';
import { start } from './app/start.ts';
import { connect } from './connection/connect.ts';
import { followSystemTheme } from './store/theme.ts';
import { EmptyState } from './ui/EmptyState.tsx';

const root = createRoot(document.getElementById('root')!);
const showMessage = (title: string, message: string) =>
  root.render(
    <main className="panel">
      <EmptyState title={title}>{message}</EmptyState>
    </main>,
  );

followSystemTheme();
const patience = setTimeout(
  showMessage,
  3000,
  'Waiting for CARDIRECT',
  'If it has stopped, start it again and open the address that it prints.',
);
start(connect())
  .finally(() => clearTimeout(patience))
  .then(
    () => root.render(<App />),
    (error) => showMessage('CARDIRECT could not start', messageOf(error)),
  );
