import { Menubar } from 'radix-ui';
import { useMemo } from 'react';
import { menuBar } from './menu-tree.ts';
import { MenuItems } from './MenuItems.tsx';
import { useCommands } from './registry.ts';
import { useChosen } from './use-chosen.ts';

export function MenuBar() {
  const commands = useCommands((state) => state.commands);
  const menus = useMemo(() => menuBar(commands), [commands]);
  const { rememberFocus, onChoose, onCloseAutoFocus } = useChosen();
  return (
    <Menubar.Root
      className="menubar"
      aria-label="Main menu"
      onValueChange={() => {
        if (!document.activeElement?.closest('[role=menu]')) rememberFocus();
      }}
    >
      {menus.map(({ label, entries }) => (
        <Menubar.Menu key={label}>
          <Menubar.Trigger className="menubar-trigger">{label}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content
              className="floating menu"
              sideOffset={4}
              collisionPadding={8}
              onCloseAutoFocus={onCloseAutoFocus}
            >
              <MenuItems entries={entries} parts={Menubar} onChoose={onChoose} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
