import { showDialog } from '../store/dialogs.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { MENUS } from './command.ts';
import { formatShortcut } from './keys.ts';
import { useCommands } from './registry.ts';

type Row = readonly [label: string, keys: string];

const GESTURES: readonly Row[] = [
  ['Pan', 'Space+drag'],
  ['Zoom at the pointer', 'Wheel'],
  ['Add to the selection', 'Shift+click'],
  ['Close the outline', 'Enter'],
  ['Take back a point', 'Backspace'],
  ['Cancel', 'Escape'],
];

export const showShortcutSheet = () => showDialog((close) => <ShortcutSheet close={close} />);

function ShortcutSheet({ close }: { close: () => void }) {
  const commands = useCommands((state) => state.commands);
  const rowsOf = (menu: string) =>
    commands.flatMap((command): Row[] =>
      command.menu === menu && command.shortcuts ? [[command.label.replace('…', ''), command.shortcuts[0]]] : [],
    );
  const sections = [{ title: 'On the map', rows: GESTURES }, ...MENUS.map((title) => ({ title, rows: rowsOf(title) }))];
  return (
    <Dialog title="Keyboard shortcuts" width={900} onClose={close}>
      <div className="shortcut-sheet" tabIndex={0} role="group" aria-label="Shortcuts">
        {sections
          .filter(({ rows }) => rows.length > 0)
          .map(({ title, rows }) => (
            <section key={title}>
              <h3>{title}</h3>
              <dl>
                {rows.map(([label, keys]) => (
                  <div key={label + keys}>
                    <dt>{label}</dt>
                    <dd>
                      <kbd>{formatShortcut(keys)}</kbd>
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
      </div>
    </Dialog>
  );
}
