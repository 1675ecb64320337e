import { FileText, Map as MapIcon } from 'lucide-react';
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
            {examples.map((example) => (
              <button key={example.path} className="row start-file" onClick={() => open(example)}>
                <MapIcon aria-hidden />
                <span className="truncate">{example.name}</span>
              </button>
            ))}
          </section>
          <section>
            <h2>Recent</h2>
            {recent.length === 0 && (
              <p className="muted start-none">Files that you open or save will be listed here.</p>
            )}
            {recent.slice(0, 7).map((file) => (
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
