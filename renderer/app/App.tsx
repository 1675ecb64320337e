import { Tooltip } from 'radix-ui';
import { DropZone } from '../files/DropZone.tsx';
import { useDialogs } from '../store/dialogs.ts';
import { useDocument } from '../store/document.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Notices } from './Notices.tsx';
import { StartScreen } from './StartScreen.tsx';
import { StatusBar } from './StatusBar.tsx';
import { TitleBar } from './TitleBar.tsx';
import { Workspace } from './Workspace.tsx';
import './app.css';

export function App() {
  const open = useDocument((state) => state.open);
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      <div className="app">
        <TitleBar />
        <main>
          <ErrorBoundary name="The window">{open ? <Workspace /> : <StartScreen />}</ErrorBoundary>
        </main>
        <StatusBar />
      </div>
      <Notices />
      <Dialogs />
      <DropZone />
    </Tooltip.Provider>
  );
}

function Dialogs() {
  return useDialogs((state) => state.dialogs).map(({ key, content, cancel }) => (
    <ErrorBoundary key={key} name="The dialog" onError={cancel}>
      {content}
    </ErrorBoundary>
  ));
}
