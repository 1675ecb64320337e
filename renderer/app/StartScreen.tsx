import { FileText } from 'lucide-react';
import { baseName, withoutExtension } from '../../core/formats/paths.ts';
import type { FileEntry } from '../../host/contract.ts';
import { type Command, runCommand } from '../commands/command.ts';
import { newCommand, openCommand, openImageCommand } from '../files/commands.ts';
import { openFile } from '../files/open.ts';
import { folderOf } from '../files/paths.ts';
import { Recoveries } from '../files/Recoveries.tsx';
import { useFile } from '../store/file.ts';
import { hostInfo } from '../store/host.ts';
import { attempt } from '../store/notifications.ts';
import { PURPOSE } from './About.tsx';
import { Logo } from './Logo.tsx';
import './start-screen.css';

const open = ({ path }: FileEntry) => void attempt(() => openFile({ path }));

/** `npm run screenshots` makes these. */
const THUMBNAILS = import.meta.glob<string>('./thumbnails/*.webp', { eager: true, import: 'default' });
const thumbnailOf = ({ path }: FileEntry) => THUMBNAILS[`./thumbnails/${withoutExtension(baseName(path))}.webp`];

export function StartScreen() {
  const { recent, recoveries } = useFile();
  const { examples } = hostInfo();
  return (
    <div className="start">
      <div className="start-page">
        <div className="start-heading">
          <Logo size={56} />
          <div>
            <h1>CARDIRECT</h1>
            <p className="muted">{PURPOSE}</p>
          </div>
        </div>
        {recoveries.length > 0 && (
          <section className="stack">
            <h2>Unsaved work</h2>
            <Recoveries />
          </section>
        )}
        <div className="start-actions">
          <Action command={openImageCommand} title="Open image" text="A map, scan or photograph to draw on" />
          <Action command={openCommand} title="Open file" text="XML, GeoJSON, Shapefile, LabelMe, COCO and more" />
          <Action command={newCommand} title="Blank document" text="Sketch regions without an image" />
        </div>
        <div className="start-lists">
          <section hidden={examples.length === 0}>
            <h2>Examples</h2>
            <div className="start-examples">
              {examples.map((example) => (
                <button key={example.path} className="start-example" onClick={() => open(example)}>
                  <img src={thumbnailOf(example)} alt="" draggable={false} />
                  <span className="truncate">{example.name}</span>
                </button>
              ))}
            </div>
          </section>
          <section>
            <h2>Recent</h2>
            {recent.length === 0 && <p className="muted">Files that you open appear here.</p>}
            {recent.slice(0, 5).map((file) => (
              <button key={file.path} className="row start-file" title={file.path} onClick={() => open(file)}>
                <FileText aria-hidden />
                <span className="truncate">{file.name}</span>
                <span className="spacer truncate muted path">
                  <bdi>{folderOf(file.path)}</bdi>
                </span>
              </button>
            ))}
          </section>
        </div>
      </div>
    </div>
  );
}

function Action({ command, title, text }: { command: Command; title: string; text: string }) {
  const Icon = command.icon!;
  return (
    <button className="start-action" onClick={() => runCommand(command)}>
      <Icon aria-hidden />
      <strong>{title}</strong>
      <span className="muted">{text}</span>
    </button>
  );
}
