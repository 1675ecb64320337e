import { ArrowUp, File, Folder as FolderIcon, FolderPlus, HardDrive, Image } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { baseName } from '../../core/formats/paths.ts';
import { messageOf } from '../../core/errors.ts';
import { IMAGE_EXTENSIONS } from '../../core/images/header.ts';
import type { FileChoice, Folder, FolderEntry } from '../../host/contract.ts';
import { host, hostInfo } from '../store/host.ts';
import { ask, askText } from '../ui/ask.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Field, Select, TextInput } from '../ui/fields.tsx';
import { formatBytes, formatTime } from '../ui/format.ts';
import { VirtualList } from '../ui/VirtualList.tsx';
import { folderOf, hasExtension, resolvePath } from './paths.ts';
import './files.css';

const ALL_FILES = { name: 'All files', extensions: ['*'] };

const list = (path?: string) => host().listFolder({ path });

/** The folder may have been removed, which is just when a user needs to save elsewhere. */
async function listNearest(folder: string): Promise<Folder> {
  if (folder === '') return list();
  return list(folder).catch(() => listNearest(folderOf(folder.slice(0, -1))));
}

/** Browses the host's folders, which may be on another machine than the browser. */
export function FileChooser({ choice, close }: { choice: FileChoice; close: (path?: string) => void }) {
  const { mode, title, defaultPath = '' } = choice;
  const filters = useMemo(
    () => [...(choice.filters ?? []).filter(({ name }) => name !== ALL_FILES.name), ALL_FILES],
    [choice],
  );
  const [filter, setFilter] = useState(filters[0]);
  const [folder, setFolder] = useState<Folder>();
  const [name, setName] = useState(mode === 'save' ? baseName(defaultPath) : '');
  const [active, setActive] = useState<FolderEntry>();
  const [problem, setProblem] = useState('');
  const [start] = useState(() => listNearest(folderOf(defaultPath)));

  useEffect(() => void start.then(setFolder, (error) => setProblem(messageOf(error))), [start]);

  const entries = useMemo(
    () =>
      (folder?.entries ?? []).filter((entry) => entry.kind === 'folder' || hasExtension(entry.name, filter.extensions)),
    [folder, filter],
  );

  function tell(work: Promise<unknown>) {
    setProblem('');
    work.catch((error) => setProblem(messageOf(error)));
  }

  async function enter(path: string) {
    setFolder(await list(path));
    setActive(undefined);
  }

  const resolve = async (typed: string) =>
    resolvePath((folder ?? (await start.catch(() => undefined)))?.path ?? '', typed, hostInfo().separator);

  async function accept(typed: string) {
    if (typed === '') return;
    const path = await resolve(typed);
    const isFolder = await enter(path).then(
      () => true,
      () => false,
    );
    if (isFolder) return setName(mode === 'save' ? baseName(defaultPath) : '');
    if (mode === 'open') return close(path);
    const target =
      hasExtension(path, filter.extensions) || filter.extensions.length === 0
        ? path
        : `${path}.${filter.extensions[0]}`;
    if (await mayWrite(target)) close(target);
  }

  async function createFolder() {
    const typed = await askText('New folder', 'Name');
    if (!typed) return;
    const path = await resolve(typed);
    await host().createFolder({ path });
    await enter(path);
  }

  const openEntry = (entry: FolderEntry) => tell(entry.kind === 'folder' ? enter(entry.path) : accept(entry.path));

  return (
    <Dialog
      title={title}
      width={720}
      onClose={close}
      onSubmit={() => (active?.kind === 'folder' ? openEntry(active) : tell(accept(name.trim())))}
      footer={
        <>
          <p className="spacer chooser-problem" role="alert">
            {problem}
          </p>
          <Button onClick={() => close()}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={name.trim() === '' && !active}>
            {mode === 'save' && active?.kind !== 'folder' ? 'Save' : 'Open'}
          </Button>
        </>
      }
    >
      <div className="row">
        <IconButton
          icon={ArrowUp}
          label="Parent folder"
          disabled={!folder?.parent}
          onClick={() => folder?.parent && tell(enter(folder.parent))}
        />
        <span className="spacer truncate selectable path" title={folder?.path}>
          <bdi>{folder?.path}</bdi>
        </span>
        {mode === 'save' && <IconButton icon={FolderPlus} label="New folder" onClick={() => tell(createFolder())} />}
      </div>
      <div className="chooser">
        <nav className="chooser-roots" aria-label="Places">
          {folder?.roots.map((root) => (
            <Button
              key={root.path}
              variant="quiet"
              icon={HardDrive}
              title={root.path}
              onClick={() => tell(enter(root.path))}
            >
              <span className="truncate">{root.name}</span>
            </Button>
          ))}
        </nav>
        {entries.length === 0 ? (
          folder && (
            <EmptyState title={folder.entries.length === 0 ? 'This folder is empty' : 'No files of this kind here'} />
          )
        ) : (
          <VirtualList
            key={folder?.path}
            id="chooser-files"
            label="Files"
            items={entries}
            active={active ? entries.indexOf(active) : -1}
            onPick={(entry) => {
              setActive(entry);
              if (entry.kind === 'file') setName(entry.name);
            }}
            onOpen={openEntry}
            rowProps={(entry) => ({ 'aria-description': entry.kind })}
          >
            {(entry) => <Entry entry={entry} />}
          </VirtualList>
        )}
      </div>
      <div className="row chooser-name">
        <Field label="File name">
          <TextInput
            autoFocus
            value={name}
            placeholder="A name or a full path"
            onFocus={(event) => event.target.select()}
            onChange={(event) => {
              setName(event.target.value);
              setActive(undefined);
            }}
          />
        </Field>
        <Select
          label="Kind of file"
          value={filter.name}
          options={filters.map((option) => ({ value: option.name, label: option.name }))}
          onChange={(chosen) => setFilter(filters.find((option) => option.name === chosen) ?? ALL_FILES)}
        />
      </div>
    </Dialog>
  );
}

function Entry({ entry: { kind, name, size, modified } }: { entry: FolderEntry }) {
  const Icon = kind === 'folder' ? FolderIcon : hasExtension(name, IMAGE_EXTENSIONS) ? Image : File;
  return (
    <>
      <Icon className={`chooser-icon ${kind}`} aria-hidden />
      <span className="spacer truncate">{name}</span>
      <span className="muted numeric">{kind === 'file' && formatBytes(size)}</span>
      <span className="muted numeric chooser-time">{formatTime(modified)}</span>
    </>
  );
}

async function mayWrite(path: string): Promise<boolean> {
  const { entries } = await list(folderOf(path));
  // Letter case is ignored, because on Windows and macOS it does not make another file.
  const existing = entries.find(({ name }) => name.toLowerCase() === baseName(path).toLowerCase());
  if (!existing) return true;
  const answer = await ask({
    title: `Replace ${existing.name}?`,
    message: 'A file of this name is already in the folder. What it holds will be lost.',
    answers: [{ value: 'replace', label: 'Replace', variant: 'danger' }],
  });
  return answer === 'replace';
}
