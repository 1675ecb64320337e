import { Search } from 'lucide-react';
import { runCommand, useCommandState } from '../commands/command.ts';
import { formatShortcut } from '../commands/keys.ts';
import { MenuBar } from '../commands/MenuBar.tsx';
import { saveCommand, stepCommands } from '../files/commands.ts';
import { usePlaceInSequence } from '../files/stepping.ts';
import { useDocument } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { useMidGesture } from '../tools/toolbox.ts';
import { hostInfo } from '../store/host.ts';
import { Button, CommandButton, IconButton } from '../ui/Button.tsx';
import { paletteCommand, redoCommand, undoCommand } from './commands.ts';
import { Logo } from './Logo.tsx';

export function TitleBar() {
  const state = useFile((file) => file.state);
  return (
    <header className="title-bar">
      <div className="row">
        <Logo size={22} />
        {hostInfo().kind === 'served' && <MenuBar />}
      </div>
      <div className="row title-name">
        {state && (
          <>
            <h1 className="truncate" title={state.path ?? undefined}>
              {state.name}
            </h1>
            {state.dirty && <span className="badge">Unsaved</span>}
            <Stepper />
          </>
        )}
      </div>
      <div className="row title-actions">
        {state && (
          <>
            <HistoryButton side="past" />
            <HistoryButton side="future" />
            <CommandButton command={saveCommand} />
          </>
        )}
        <Button className="palette-button" icon={Search} onClick={() => runCommand(paletteCommand)}>
          Commands <kbd aria-hidden>{formatShortcut(paletteCommand.shortcuts![0])}</kbd>
        </Button>
      </div>
    </header>
  );
}

function Stepper() {
  const place = usePlaceInSequence();
  return (
    place && (
      <div className="row title-stepper muted numeric">
        <CommandButton command={stepCommands[0]} />
        {place}
        <CommandButton command={stepCommands[1]} />
      </div>
    )
  );
}

function HistoryButton({ side }: { side: 'past' | 'future' }) {
  const step = useDocument((state) => state[side].at(-1)?.label);
  const command = side === 'past' ? undoCommand : redoCommand;
  const { enabled } = useCommandState(command);
  const drawing = useMidGesture();
  return (
    <IconButton
      icon={command.icon!}
      label={step && !drawing ? `${command.label}: ${step}` : command.label}
      aria-label={command.label}
      shortcut={command.shortcuts?.[0]}
      disabled={!enabled}
      onClick={() => runCommand(command)}
    />
  );
}
