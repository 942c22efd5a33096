import { useMemo } from 'react';
import { parseClassExpression } from '../../../../owl/manchester/typed-text';
import { ManchesterField } from './manchester-field';
import { useNames } from './names';

interface ExpressionFieldProps {
  /** Its accessible name. */
  readonly label: string;
  readonly text: string;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  readonly onChange: (text: string) => void;
  /** Also called where the text has a fault, which the field then shows. */
  readonly onEnter?: () => void;
  readonly onLeave?: () => void;
}

/** A class expression over the terms of the open module and its imports, with completion and errors in place. */
export function ExpressionField(props: ExpressionFieldProps) {
  const { text } = props;
  const names = useNames();
  const parsed = useMemo(() => (text.trim() ? parseClassExpression(text, names) : undefined), [text, names]);
  return <ManchesterField {...props} top="Items" names={names} fault={parsed?.ok ? undefined : parsed?.fault} />;
}
