import { Wrench } from 'lucide-react';
import { repairEdit } from '../../core/document/problems.ts';
import type { Command } from '../commands/command.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { notify } from '../store/notifications.ts';
import { plural } from '../ui/format.ts';

/** Repairs these regions, or all, as one undo step. */
export function repair(ids?: readonly string[]): void {
  const before = currentConfiguration();
  commit(repairEdit(before, ids), 'Repair');
  const after = new Set(currentConfiguration().regions);
  const changed = before.regions.filter((region) => !after.has(region)).length;
  if (changed > 0) notify({ kind: 'success', key: 'repair', message: `Repaired ${plural(changed, 'region')}` });
  else notify({ kind: 'info', key: 'repair', message: 'There was nothing that repair could mend.' });
}

export const repairAllCommand: Command = {
  id: 'problems.repairAll',
  label: 'Repair all',
  menu: 'Region',
  group: 'close',
  icon: Wrench,
  enabled: () => currentConfiguration().regions.length > 0,
  run: () => repair(),
};
