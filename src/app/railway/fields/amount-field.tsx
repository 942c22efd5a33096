import { TextField } from '../../ui/fields';

/** A positive number with either decimal mark. Undefined for anything else. */
export function parseAmount(text: string): number | undefined {
  const amount = /^\d*[.,]?\d+$/.test(text.trim()) ? Number(text.replace(',', '.')) : 0;
  return amount > 0 && amount < 1e9 ? amount : undefined;
}

export function amountProblem(text: string, whole = false): string | undefined {
  const amount = parseAmount(text);
  if (!text.trim() || (amount && (!whole || /^\d+$/.test(text.trim())))) return undefined;
  return whole ? 'Type a whole number above 0' : 'Type a number above 0';
}

interface AmountFieldProps {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly placeholder?: string;
  readonly whole?: boolean;
  readonly value: number | undefined;
  /** Undefined where the field was emptied. */
  readonly onCommit: (amount: number | undefined) => void;
}

export function AmountField({ value, whole, onCommit, ...field }: AmountFieldProps) {
  return (
    <TextField
      {...field}
      inputMode={whole ? 'numeric' : 'decimal'}
      value={String(value ?? '')}
      check={(text) => amountProblem(text, whole)}
      onCommit={(text) => onCommit(parseAmount(text))}
    />
  );
}
