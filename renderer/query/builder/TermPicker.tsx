import { ChevronsUpDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useMemo, useState } from 'react';
import { labelOf, type Region } from '../../../core/document/configuration.ts';
import { regionNamed, shortestName } from '../../../core/query/check.ts';
import type { Term } from '../../../core/query/syntax.ts';
import { distinctLabel } from '../../regions/namesakes.ts';
import { useDocument } from '../../store/document.ts';
import { SearchList } from '../../ui/SearchList.tsx';
import { Swatch } from '../../ui/Swatch.tsx';
import { withSpareVariable } from '../editor/suggestions.ts';
import { term } from './rows.ts';

interface Props {
  readonly label: string;
  readonly value: Term;
  readonly variables: readonly string[];
  readonly onChange: (value: Term) => void;
}

/** Chooses a variable or one particular region. */
export function TermPicker({ label, value, variables, onChange }: Props) {
  const regions = useDocument((state) => state.configuration.regions);
  const [open, setOpen] = useState(false);
  const region = value.kind === 'region' ? regionNamed(regions, value.name) : undefined;
  const shown = region ? distinctLabel(region, regions) : value.name;
  const choose = (choice: Choice) => {
    onChange(typeof choice === 'string' ? term('variable', choice) : term('region', shortestName(regions, choice)));
    setOpen(false);
  };
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger className="input row picker query-term" aria-label={`${label}: ${shown}`}>
        {region && <Swatch color={region.color} />}
        <span className={value.kind === 'variable' ? 'query-variable' : 'truncate'}>{shown}</span>
        <ChevronsUpDown aria-hidden />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="floating picker-list"
          aria-label={label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          <Choices variables={variables} regions={regions} current={region ?? value.name} onChoose={choose} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** A variable's name, or a region. */
type Choice = string | Region;

const textOf = (choice: Choice) => (typeof choice === 'string' ? choice : labelOf(choice));

interface ChoicesProps {
  readonly variables: readonly string[];
  readonly regions: readonly Region[];
  readonly current: Choice;
  readonly onChoose: (choice: Choice) => void;
}

function Choices({ variables, regions, current, onChoose }: ChoicesProps) {
  const items = useMemo(() => [...withSpareVariable(variables), ...regions], [variables, regions]);
  return (
    <SearchList<Choice> label="Choices" items={items} current={current} textOf={textOf} onChoose={onChoose}>
      {(choice) =>
        typeof choice === 'string' ? (
          <>
            <span className="query-variable">{choice}</span>
            <span className="muted">{variables.includes(choice) ? 'any region' : 'any other region'}</span>
          </>
        ) : (
          <>
            <Swatch color={choice.color} />
            <span className="spacer truncate">{labelOf(choice)}</span>
            {shortestName(regions, choice) !== labelOf(choice) && <span className="muted truncate">{choice.id}</span>}
          </>
        )
      }
    </SearchList>
  );
}
