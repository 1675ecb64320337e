import { Command as Cmdk } from 'cmdk';
import { Dialog } from 'radix-ui';
import { useState } from 'react';
import { showDialog } from '../store/dialogs.ts';
import { useReturnFocus } from '../ui/Dialog.tsx';
import { fold, wordMatcher } from '../ui/search.ts';
import { type Command, isEnabled, MENUS, runCommand } from './command.ts';
import { CommandLabel } from './MenuItems.tsx';
import { useCommands } from './registry.ts';

export const showPalette = () => showDialog((close) => <CommandPalette close={close} />);

const fullLabel = ({ submenu, label }: Command) => (submenu ? `${submenu}: ${label}` : label);

function CommandPalette({ close }: { close: () => void }) {
  const [search, setSearch] = useState('');
  const [chosen] = useState<Command[]>([]);
  const returnFocus = useReturnFocus();
  const matches = wordMatcher(search);
  const commands = useCommands((state) => state.commands).filter(
    (command) => isEnabled(command) && (search || !command.unlisted) && matches(fullLabel(command)),
  );
  // Enter takes the first, so "ex" must put Export before "Open example".
  const isBegun = ({ label }: Command) => Number(fold(label).startsWith(fold(search.trim())));
  const groups = search.trim()
    ? [{ menu: 'Matches', members: commands.toSorted((a, b) => isBegun(b) - isBegun(a)) }]
    : MENUS.map((menu) => ({ menu, members: commands.filter((command) => command.menu === menu) }));

  return (
    <Dialog.Root open onOpenChange={() => close()}>
      <Dialog.Portal>
        <div className="scrim" />
        <Dialog.Content
          className="floating dialog palette"
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => {
            returnFocus(event);
            chosen.splice(0).forEach(runCommand);
          }}
        >
          <Dialog.Title className="visually-hidden">Command palette</Dialog.Title>
          <Cmdk label="Command" shouldFilter={false} loop vimBindings={false}>
            <Cmdk.Input placeholder="Type a command" value={search} onValueChange={setSearch} />
            <Cmdk.List label="Commands" tabIndex={0} hidden={commands.length === 0}>
              {groups
                .filter(({ members }) => members.length > 0)
                .map(({ menu, members }) => (
                  <Cmdk.Group key={menu} heading={menu}>
                    {members.map((command) => (
                      <Cmdk.Item
                        key={command.id}
                        value={command.id}
                        className="menu-item"
                        onSelect={() => {
                          chosen.push(command);
                          close();
                        }}
                      >
                        <CommandLabel command={command} label={fullLabel(command)} checked={command.checked?.()} />
                      </Cmdk.Item>
                    ))}
                  </Cmdk.Group>
                ))}
            </Cmdk.List>
            {commands.length === 0 && <p className="empty-state">No command that can run now matches.</p>}
          </Cmdk>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
