import { baseName } from '../../core/formats/paths.ts';
import { writeDocument } from '../../core/formats/write.ts';
import { currentConfiguration } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { commitDrafts } from '../ui/DraftInput.tsx';

const KEEP_MS = 60_000;

/** Saves through the browser alone. A server that has stopped never gets the edits made since. */
export function downloadCopy(): void {
  commitDrafts();
  const { chunks } = writeDocument(currentConfiguration(), 'xml', {});
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([...chunks], { type: 'application/xml' }));
  link.download = baseName(useFile.getState().state?.suggestedPath ?? 'Untitled.xml');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
