import { showDialog } from '../store/dialogs.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { formatShortcut } from './keys.ts';
import { menuBar } from './menu-tree.ts';
import { useCommands } from './registry.ts';

type Row = readonly [label: string, keys: string];

const GESTURES: readonly Row[] = [
  ['Pan', 'Space+drag'],
  ['Zoom at the pointer', 'Wheel'],
  ['Add to the selection', 'Shift+click'],
  ['Select by box', 'Shift+drag'],
  ['Select what lies beneath', 'Alt+click'],
  ['Add a vertex', 'Drag an edge'],
  ['Nudge, or pan', 'Arrows'],
  ['Nudge further', 'Shift+arrows'],
  ['Suspend snapping', 'Alt'],
  ['Follow a border', 'Shift+click'],
  ['Close the outline', 'Enter'],
  ['Take back a point', 'Backspace'],
  ['Cancel', 'Escape'],
];

export const showShortcutSheet = () => showDialog((close) => <ShortcutSheet close={close} />);

function ShortcutSheet({ close }: { close: () => void }) {
  const commands = useCommands((state) => state.commands);
  const menus = menuBar(commands).map(({ label, entries }) => ({
    title: label,
    rows: entries.flatMap((entry): Row[] =>
      entry !== 'separator' && 'run' in entry && entry.shortcuts
        ? [[entry.label.replace('…', ''), entry.shortcuts[0]]]
        : [],
    ),
  }));
  const sections = [{ title: 'On the map', rows: GESTURES }, ...menus];
  return (
    <Dialog title="Keyboard shortcuts" width={1060} onClose={close}>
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
