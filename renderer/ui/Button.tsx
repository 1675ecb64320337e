import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { type Command, runCommand, useCommandState } from '../commands/command.ts';
import { type Side, Tooltip } from './Tooltip.tsx';

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  readonly icon?: LucideIcon;
}

export function Button({ variant = 'plain', icon: Icon, className = '', children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button ${variant} ${className}`} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  /** The tooltip, and the name that a screen reader says. */
  readonly label: string;
  readonly shortcut?: string;
  readonly pressed?: boolean;
  readonly side?: Side;
}

export function IconButton({ icon: Icon, label, shortcut, pressed, side, className = '', ...rest }: IconButtonProps) {
  return (
    <Tooltip label={label} shortcut={shortcut} side={side}>
      <button type="button" className={`icon-button ${className}`} aria-label={label} aria-pressed={pressed} {...rest}>
        <Icon aria-hidden />
      </button>
    </Tooltip>
  );
}

interface CommandButtonProps {
  readonly command: Command;
  /** Show the label beside the icon. A command without an icon always does. */
  readonly labelled?: boolean;
  readonly variant?: ButtonProps['variant'];
  readonly side?: Side;
  readonly className?: string;
}

export function CommandButton({ command, labelled, variant, side, className }: CommandButtonProps) {
  const { enabled, checked } = useCommandState(command);
  const { icon, label, shortcuts } = command;
  const common = { className, disabled: !enabled, onClick: () => runCommand(command) };
  if (icon && !labelled) {
    return <IconButton icon={icon} label={label} shortcut={shortcuts?.[0]} pressed={checked} side={side} {...common} />;
  }
  return (
    <Button icon={icon} variant={variant} aria-pressed={checked} {...common}>
      {label}
    </Button>
  );
}
