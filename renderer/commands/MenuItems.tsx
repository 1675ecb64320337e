import { Check, ChevronRight } from 'lucide-react';
import type { ContextMenu, Menubar } from 'radix-ui';
import { type Command, useCommandState } from './command.ts';
import { formatShortcut } from './keys.ts';
import type { MenuEntry } from './menu-tree.ts';
import './commands.css';

interface Common {
  /** The menu bar and the context menu have parts of the same names. */
  readonly parts: typeof Menubar | typeof ContextMenu;
  readonly onChoose: (command: Command) => void;
}

export function MenuItems({ entries, ...common }: Common & { entries: readonly MenuEntry[] }) {
  const { Separator, Sub, SubTrigger, SubContent, Portal } = common.parts;
  return entries.map((entry, index) => {
    if (entry === 'separator') return <Separator key={index} className="menu-separator" />;
    if ('run' in entry) return <CommandItem key={entry.id} command={entry} {...common} />;
    return (
      <Sub key={entry.label}>
        <SubTrigger className="menu-item">
          <span className="menu-icon" />
          <span className="spacer">{entry.label}</span>
          <ChevronRight aria-hidden />
        </SubTrigger>
        <Portal>
          <SubContent className="floating menu" alignOffset={-5} collisionPadding={8}>
            <MenuItems entries={entry.entries} {...common} />
          </SubContent>
        </Portal>
      </Sub>
    );
  });
}

function CommandItem({ command, parts, onChoose }: Common & { command: Command }) {
  const { enabled, checked } = useCommandState(command);
  const props = {
    className: 'menu-item',
    disabled: !enabled,
    onSelect: () => onChoose(command),
    children: <CommandLabel command={command} checked={checked} />,
  };
  return checked === undefined ? <parts.Item {...props} /> : <parts.CheckboxItem checked={checked} {...props} />;
}

export function CommandLabel({ command, checked, label }: { command: Command; checked?: boolean; label?: string }) {
  const Icon = checked ? Check : command.icon;
  const shortcut = command.shortcuts?.[0];
  return (
    <>
      <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
      <span className="spacer truncate">{label ?? command.label}</span>
      {shortcut && <kbd aria-hidden>{formatShortcut(shortcut)}</kbd>}
    </>
  );
}
