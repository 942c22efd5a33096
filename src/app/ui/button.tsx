import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly variant?: 'primary' | 'quiet';
}

export function Button({ icon: Icon, variant, className = '', children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button ${variant ?? ''} ${className}`} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  /** Its accessible name and its tooltip. */
  readonly label: string;
  readonly keys?: string;
}

export function IconButton({ label, keys, className = '', ...rest }: IconButtonProps) {
  const title = keys ? `${label} (${keys})` : label;
  return <Button variant="quiet" className={`icon ${className}`} aria-label={label} title={title} {...rest} />;
}
