import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import { formatShortcut } from '../commands/keys.ts';

export type Side = 'top' | 'right' | 'bottom' | 'left';

interface Props {
  readonly label: string;
  readonly shortcut?: string;
  readonly side?: Side;
  readonly children: ReactElement;
}

export function Tooltip({ label, shortcut, side = 'bottom', children }: Props) {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{children}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="floating tooltip" side={side} sideOffset={6} collisionPadding={8}>
          {label}
          {shortcut && <kbd>{formatShortcut(shortcut)}</kbd>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
