import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { focusedElement } from './focus.ts';

interface Props {
  readonly title: string;
  readonly width?: number;
  /** Called for Esc and the close button. */
  readonly onClose: () => void;
  /** Called for Enter in a field and for a button of type `submit`. */
  readonly onSubmit?: () => void;
  /** Buttons, the main one last. */
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

/** Radix gives the focus back to a trigger, and dialogs that commands open have none. */
export function useReturnFocus(): (event: Event) => void {
  const [former] = useState(focusedElement);
  return (event) => {
    event.preventDefault();
    if (former instanceof HTMLElement && document.activeElement === document.body) former.focus();
  };
}

/** Modal, and open for as long as it is mounted. */
export function Dialog({ title, width = 440, onClose, onSubmit, footer, children }: Props) {
  const returnFocus = useReturnFocus();
  return (
    <Radix.Root open onOpenChange={() => onClose()}>
      <Radix.Portal>
        {/* Radix's own overlay adds a style element, which the content security policy forbids. */}
        <div className="scrim" />
        <Radix.Content
          className="floating dialog"
          style={{ width }}
          aria-describedby={undefined}
          onInteractOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={returnFocus}
        >
          <form
            onSubmit={(event) => {
              event.preventDefault();
              event.stopPropagation();
              onSubmit?.();
            }}
          >
            <Radix.Title className="dialog-title">{title}</Radix.Title>
            <div className="stack dialog-body">{children}</div>
            {footer && <div className="row dialog-footer">{footer}</div>}
          </form>
          <Radix.Close className="icon-button dialog-close" aria-label="Close">
            <X aria-hidden />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
