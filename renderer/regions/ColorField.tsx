import { Check } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useMemo } from 'react';
import { colorKey, parseColor } from '../../core/document/color.ts';
import type { Region } from '../../core/document/configuration.ts';
import { useDocument } from '../store/document.ts';
import { notify } from '../store/notifications.ts';
import { DraftInput } from '../ui/DraftInput.tsx';
import { focusMap } from '../ui/focus.ts';
import { displayColor, PALETTE } from '../ui/region-color.ts';
import { recolor } from './actions.ts';

const NAMED = [...PALETTE.map(({ color }) => color), 'black', 'yellow'];

export function ColorField({ regions }: { regions: readonly Region[] }) {
  const [{ color }] = regions;
  const mixed = useMemo(() => new Set(regions.map((region) => colorKey(region.color))).size > 1, [regions]);

  function setText(text: string) {
    if (text.trim() === '' || parseColor(text)) recolor(regions, text.trim());
    else
      notify({
        kind: 'info',
        message: `"${text}" is not a colour. Use a name such as red, or a code such as #3b78e7.`,
      });
  }

  return (
    <div className="field">
      <label htmlFor="region-color">Colour</label>
      <div className="row color-field">
        <Popover.Root>
          <Popover.Trigger
            className={`color-well ${mixed ? 'mixed' : ''}`}
            style={mixed ? undefined : { background: displayColor(color) }}
            aria-label="Choose a colour"
          />
          <Popover.Portal>
            <Popover.Content
              className="floating stack color-picker"
              aria-label="Colours"
              align="start"
              sideOffset={4}
              collisionPadding={8}
            >
              <Choices regions={regions} current={mixed ? undefined : color} />
            </Popover.Content>
          </Popover.Portal>
        </Popover.Root>
        <DraftInput
          id="region-color"
          className="spacer"
          value={mixed ? '' : color}
          placeholder={mixed ? 'Mixed' : 'None'}
          onCommit={setText}
          onDone={focusMap}
        />
      </div>
    </div>
  );
}

function Choices({ regions, current }: { regions: readonly Region[]; current: string | undefined }) {
  const all = useDocument((state) => state.configuration.regions);
  const used = useMemo(() => {
    const colors = [...new Set(all.map(({ color }) => color))].filter((color) => parseColor(color));
    return [...new Map(colors.map((color) => [colorKey(color), color])).values()].slice(0, 18);
  }, [all]);
  const groups = [
    { title: 'Named colours', choices: NAMED },
    { title: 'In this document', choices: used },
  ];
  return (
    <>
      {groups.map(({ title, choices }) => (
        <div key={title} role="group" aria-label={title} hidden={choices.length === 0}>
          <p className="muted">{title}</p>
          <div className="color-choices">
            {choices.map((color) => (
              <Popover.Close
                key={color}
                className="color-well"
                style={{ background: displayColor(color) }}
                title={color}
                aria-label={color}
                onClick={() => recolor(regions, color)}
              >
                {current !== undefined && colorKey(current) === colorKey(color) && <Check aria-hidden />}
              </Popover.Close>
            ))}
          </div>
        </div>
      ))}
      <label className="row">
        <span className="muted spacer">Any other</span>
        <input
          type="color"
          className="input"
          value={displayColor(current ?? '')}
          onChange={(event) => recolor(regions, event.target.value, { continuous: true })}
        />
      </label>
    </>
  );
}
