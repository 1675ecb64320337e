import { useState } from 'react';
import { baseName } from '../../core/formats/paths.ts';
import type { Failure, OpenRequest } from '../../host/contract.ts';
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

const TEXT_OPTIONS = [
  { option: 'nameField', label: 'Name field', placeholder: 'The property or column with the names' },
  { option: 'image', label: 'Image', placeholder: 'In a file that describes many' },
  { option: 'layer', label: 'Layer', placeholder: 'A TopoJSON object, or a file in an archive' },
] as const;

const FLAGS = /--(encoding|y-axis|name-field|image|layer)\b/g;

/** Readers name the command line's flags. In the window the same things are set in the options dialog. */
export const inWindowWords = (message: string): string =>
  message.replace(FLAGS, (_, flag: string) => `the ${flag.replace('-', ' ')} option`);

export const namesAnOption = (message: string): boolean => message.search(FLAGS) >= 0;

/** Where a file can be read in several ways, asks which, and gives the option that settles it. */
export function askAbout(
  path: string,
  failure: Failure | undefined,
): Promise<Partial<OpenRequest> | undefined> | undefined {
  const name = baseName(path);
  if (failure?.code === 'choose-image') {
    const { images, details } = failure;
    const question = `${name} describes ${plural(images.length, 'image')}. Open the regions of:`;
    return chooseOne(
      'image',
      question,
      images.map((value, i) => ({ value, label: value, aside: details[i] })),
    );
  }
  if (failure?.code !== 'choose-encoding') return undefined;
  const { encodings, details } = failure;
  const question = `${name} does not say how its text is encoded. Choose the line that reads right:`;
  return chooseOne(
    'encoding',
    question,
    encodings.map((value, i) => ({ value, label: details[i], aside: value })),
  );
}

interface Choice {
  readonly value: string;
  readonly label: string;
  readonly aside: string;
}

const textOf = ({ label, aside }: Choice) => `${label} ${aside}`;

function chooseOne(option: 'image' | 'encoding', question: string, choices: readonly Choice[]) {
  return showDialog<Partial<OpenRequest>>((close) => (
    <Dialog title={`Choose an ${option}`} onClose={close}>
      <p>{question}</p>
      <SearchList label="Choices" items={choices} textOf={textOf} onChoose={({ value }) => close({ [option]: value })}>
        {({ label, aside }) => (
          <>
            <span className="spacer truncate">{label}</span> <span className="muted">{aside}</span>
          </>
        )}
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
        {TEXT_OPTIONS.map(({ option, label, placeholder }) => (
          <Field key={option} label={label}>
            <TextInput
              placeholder={placeholder}
              value={request[option] ?? ''}
              onChange={(event) => setRequest({ ...request, [option]: event.target.value || undefined })}
            />
          </Field>
        ))}
      </div>
    </Dialog>
  );
}
