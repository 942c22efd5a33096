import { CircleX, Info, TriangleAlert } from 'lucide-react';
import type { Severity } from '../../base/finding';

const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };

export function SeverityIcon({ severity }: { readonly severity: Severity }) {
  const Icon = ICONS[severity];
  return <Icon className={`severity ${severity}`} role="img" aria-hidden={false} aria-label={severity} />;
}
