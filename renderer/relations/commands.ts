import { ArrowUpDown, Compass, X } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { setPair, setRole, useSelection } from '../store/selection.ts';
import { useView } from '../store/view.ts';

const inPair = { menu: 'Relations', group: 'pair' } as const;

function hasPair(): boolean {
  const { primary, reference } = useSelection.getState();
  return primary !== undefined || reference !== undefined;
}

function roleCommand(role: 'primary' | 'reference', shortcut: string): Command {
  return {
    ...inPair,
    id: `pair.${role}`,
    label: `Use as ${role}`,
    shortcuts: [shortcut],
    contextual: true,
    enabled: () => useSelection.getState().selected.size === 1,
    run: () => setRole(role, [...useSelection.getState().selected][0]),
  };
}

export const swapCommand: Command = {
  ...inPair,
  id: 'pair.swap',
  label: 'Swap primary and reference',
  icon: ArrowUpDown,
  shortcuts: ['X'],
  enabled: hasPair,
  run() {
    const { primary, reference } = useSelection.getState();
    setPair(reference, primary);
  },
};

export const clearPairCommand: Command = {
  ...inPair,
  id: 'pair.clear',
  label: 'Clear the pair',
  icon: X,
  shortcuts: ['Shift+X'],
  enabled: hasPair,
  run: () => setPair(undefined, undefined),
};

export const tintCommand: Command = {
  id: 'pair.tint',
  label: 'Tint by direction',
  menu: 'Relations',
  group: 'tint',
  icon: Compass,
  shortcuts: ['T'],
  enabled() {
    const { reference, selected } = useSelection.getState();
    return reference !== undefined || selected.size === 1 || useView.getState().directionTint;
  },
  checked: () => useView.getState().directionTint,
  run() {
    const directionTint = !useView.getState().directionTint;
    const { reference, selected } = useSelection.getState();
    if (directionTint && reference === undefined) setRole('reference', [...selected][0]);
    useView.setState({ directionTint });
  },
};

export const pairCommands = [
  roleCommand('primary', '1'),
  roleCommand('reference', '2'),
  swapCommand,
  clearPairCommand,
  tintCommand,
];
