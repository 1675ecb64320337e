import { FileDown } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useDialogs } from '../store/dialogs.ts';
import { attempt } from '../store/notifications.ts';
import { openDropped } from './open.ts';

/** Opens files that are dropped anywhere on the window. */
export function DropZone() {
  const [over, setOver] = useState(false);
  useEffect(() => {
    let depth = 0;
    function handle(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Left alone, the browser would leave the page for the file, and the query editor would paste it.
      event.preventDefault();
      event.stopPropagation();
      const free = useDialogs.getState().dialogs.length === 0;
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth = Math.max(0, depth - 1);
      if (event.type === 'drop') depth = 0;
      setOver(free && depth > 0);
      const files = [...event.dataTransfer.files];
      if (event.type === 'drop' && free) void attempt(() => openDropped(files));
    }
    const listening = new AbortController();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  return (
    over && (
      <div className="drop-zone">
        <p className="floating row">
          <FileDown aria-hidden /> Drop to open
        </p>
      </div>
    )
  );
}
