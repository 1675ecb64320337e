import { ScanSearch } from 'lucide-react';
import { unusedIds } from '../../core/document/configuration.ts';
import { appendRegions } from '../../core/document/edits.ts';
import { regionsOf, type Traced } from '../../core/tracing/traced.ts';
import type { Command } from '../commands/command.ts';
import { useImage } from '../image/store.ts';
import { showDialog } from '../store/dialogs.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { DetectDialog } from './DetectDialog.tsx';

async function detectRegions(): Promise<void> {
  const { pyramid, transform } = useImage.getState();
  if (!pyramid || !transform) return;
  let stop = () => {};
  const chosen = await showDialog<readonly Traced[]>((close) => {
    // The desktop can open another file while the dialog shows.
    stop = useImage.subscribe(() => close());
    return <DetectDialog picture={{ pyramid, transform }} yAxis={currentConfiguration().yAxis} close={close} />;
  });
  stop();
  if (!chosen) return;
  const configuration = currentConfiguration();
  commit([appendRegions(configuration, regionsOf(chosen, unusedIds(configuration, chosen.length)))], 'Detect regions');
}

const detectCommand: Command = {
  id: 'tracing.detect',
  label: 'Detect regions…',
  menu: 'Tools',
  group: 'tracing',
  icon: ScanSearch,
  shortcuts: ['Shift+W'],
  enabled: () => useImage.getState().status === 'ready',
  watch: [useImage],
  run: detectRegions,
};

export const tracingCommands: readonly Command[] = [detectCommand];
