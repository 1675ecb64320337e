import { Plus, X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { attributeText, type Region } from '../../core/document/configuration.ts';
import { attempt } from '../store/notifications.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftInput } from '../ui/DraftInput.tsx';
import { checkAttributeName, removeAttribute, renameAttribute, setAttribute } from './actions.ts';

/** Each attribute that any of the regions has, with its text where they all agree on it. */
function commonTexts(regions: readonly Region[]): [name: string, text: string | undefined][] {
  const found = new Map<string, { text: string; agreeing: number }>();
  for (const { attributes } of regions) {
    for (const { name, value } of attributes) {
      const text = attributeText(value);
      const first = found.get(name);
      if (!first) found.set(name, { text, agreeing: 1 });
      else if (first.text === text) first.agreeing++;
    }
  }
  return [...found].map(([name, { text, agreeing }]) => [name, agreeing >= regions.length ? text : undefined]);
}

export function Attributes({ regions }: { regions: readonly Region[] }) {
  const rows = useMemo(() => commonTexts(regions), [regions]);
  const [adding, setAdding] = useState(false);
  const [added, setAdded] = useState<string>();

  function add(text: string) {
    const name = text.trim();
    void attempt(() => {
      checkAttributeName(regions, name);
      setAttribute(regions, name, '');
      setAdded(name);
    });
  }

  return (
    <>
      {rows.map(([name, text], index) => (
        <div key={index} className="attribute">
          <DraftInput
            className="attribute-name"
            aria-label={`Name of attribute ${name}`}
            title={name}
            value={name}
            onCommit={(to) => void attempt(() => renameAttribute(regions, name, to.trim()))}
          />
          <DraftInput
            aria-label={`Value of ${name}`}
            autoFocus={name === added}
            value={text ?? ''}
            placeholder={text === undefined ? 'Mixed' : 'Value'}
            onCommit={(value) => setAttribute(regions, name, value)}
          />
          <IconButton icon={X} label={`Remove ${name}`} onClick={() => removeAttribute(regions, name)} />
        </div>
      ))}
      {adding ? (
        <NewAttribute onAdd={add} onDone={() => setAdding(false)} />
      ) : (
        <Button variant="quiet" className="attribute-add" icon={Plus} onClick={() => setAdding(true)}>
          Add attribute
        </Button>
      )}
    </>
  );
}

/** Enter and Tab both lead on to the new attribute's value. */
function NewAttribute({ onAdd, onDone }: { onAdd: (name: string) => void; onDone: () => void }) {
  return (
    <div
      className="stack"
      onBlur={onDone}
      onKeyDown={(event) => {
        if (event.key !== 'Tab' || !(event.target instanceof HTMLInputElement) || event.target.value === '') return;
        event.preventDefault();
        event.target.blur();
      }}
    >
      <DraftInput
        autoFocus
        aria-label="New attribute"
        placeholder="Attribute name"
        value=""
        onCommit={onAdd}
        onDone={onDone}
      />
    </div>
  );
}
