import { useState } from 'react';
import { baseName } from '../../core/formats/paths.ts';
import type { OpenRequest } from '../../host/contract.ts';
import { showDialog } from '../store/dialogs.ts';
import { SubmitButtons } from '../ui/ask.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field, Select, TextInput } from '../ui/fields.tsx';
import { plural } from '../ui/format.ts';
import { SearchList } from '../ui/SearchList.tsx';
import { Y_AXES } from './y-axis.ts';

const AUTOMATIC = { value: '', label: 'Automatic' } as const;

const ENCODINGS = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['iso-8859-2', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['koi8-r', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['iso-8859-7', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-1257', 'Baltic'],
  ['windows-1258', 'Vietnamese'],
  ['windows-874', 'Thai'],
  ['shift_jis', 'Japanese'],
  ['euc-jp', 'Japanese'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
  ['macintosh', 'Mac Roman'],
].map(([value, name]) => ({ value, label: name.startsWith('UTF') ? name : `${name} (${value})` }));

export function chooseImage(path: string, images: readonly string[]): Promise<string | undefined> {
  return showDialog<string>((close) => (
    <Dialog title="Choose an image" onClose={close}>
      <p>
        {baseName(path)} describes {plural(images.length, 'image')}. Open the regions of:
      </p>
      <SearchList label="Images" items={images} textOf={String} onChoose={close}>
        {(image) => <span className="truncate">{image}</span>}
      </SearchList>
    </Dialog>
  ));
}

export function chooseOptions(request: OpenRequest): Promise<OpenRequest | undefined> {
  return showDialog<OpenRequest>((close) => <OptionsDialog first={request} close={close} />);
}

function OptionsDialog({ first, close }: { first: OpenRequest; close: (request?: OpenRequest) => void }) {
  const [request, setRequest] = useState(first);
  return (
    <Dialog
      title={`Open ${baseName(request.path)} with options`}
      onClose={close}
      onSubmit={() => close(request)}
      footer={<SubmitButtons label="Open" onCancel={close} />}
    >
      <div className="stack wide-labels">
        <Field label="Text encoding">
          <Select
            label="Text encoding"
            value={request.encoding ?? ''}
            options={[AUTOMATIC, ...ENCODINGS]}
            onChange={(encoding) => setRequest({ ...request, encoding: encoding || undefined })}
          />
        </Field>
        <Field label="Y axis">
          <Select
            label="Y axis"
            value={request.yAxis ?? ''}
            options={[AUTOMATIC, ...Y_AXES]}
            onChange={(yAxis) => setRequest({ ...request, yAxis: yAxis || undefined })}
          />
        </Field>
        <Field label="Name field">
          <TextInput
            placeholder="Automatic"
            value={request.nameField ?? ''}
            onChange={(event) => setRequest({ ...request, nameField: event.target.value || undefined })}
          />
        </Field>
      </div>
      <p className="muted">The name field is the property or column that holds the regions’ names.</p>
    </Dialog>
  );
}
