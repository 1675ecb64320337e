import { ChevronsUpDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useId, useState } from 'react';
import { labelOf, type Region } from '../../core/document/configuration.ts';
import { useDistinctLabel } from '../regions/namesakes.ts';
import { useDocument } from '../store/document.ts';
import { setRole } from '../store/selection.ts';
import { SearchList } from '../ui/SearchList.tsx';
import { Swatch } from '../ui/Swatch.tsx';

export function RegionPicker({ pairRole, region }: { pairRole: 'primary' | 'reference'; region: Region | undefined }) {
  const regions = useDocument((state) => state.configuration.regions);
  const nameOf = useDistinctLabel();
  const [open, setOpen] = useState(false);
  const id = useId();
  const label = pairRole === 'primary' ? 'Primary' : 'Reference';
  return (
    <div className="field">
      <span id={`${id}-label`}>{label}</span>
      <Popover.Root open={open} onOpenChange={setOpen}>
        <Popover.Trigger
          className="input row picker"
          aria-labelledby={`${id}-label ${id}`}
          disabled={regions.length === 0}
        >
          {region && <Swatch color={region.color} />}
          <span id={id} className={`spacer truncate ${region ? '' : 'muted'}`}>
            {region ? nameOf(region) : 'Choose a region'}
          </span>
          <ChevronsUpDown aria-hidden />
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            className="floating picker-list"
            aria-label={`Choose the ${pairRole}`}
            align="end"
            sideOffset={4}
            collisionPadding={8}
          >
            <SearchList
              label="Choices"
              items={regions}
              current={region}
              textOf={labelOf}
              onChoose={(chosen) => {
                setRole(pairRole, chosen.id);
                setOpen(false);
              }}
            >
              {(choice) => (
                <>
                  <Swatch color={choice.color} />
                  <span className="spacer truncate">{labelOf(choice)}</span>
                  <span className="muted truncate picker-id" aria-hidden>
                    {choice.name && choice.name.toLowerCase() !== choice.id && choice.id}
                  </span>
                </>
              )}
            </SearchList>
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    </div>
  );
}
