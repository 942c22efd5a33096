import type { Finding, Severity } from '../../base/finding';
import { counted } from '../../base/wording';
import type { Report } from '../api-types';

const SEVERITIES = ['error', 'warning', 'info'] as const;

export const bySeverity = (a: Finding, b: Finding): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);

export const reportOf = (findings: readonly Finding[]): Report => ({
  conforms: findings.every(({ severity }) => severity !== 'error'),
  findings: findings.toSorted(bySeverity).map(({ rule, severity, focus, message, because }) => ({
    rule,
    severity,
    focus,
    message,
    ...(because && { because: because.map(({ axiom }) => axiom) }),
  })),
});

export function reportText(findings: readonly Finding[]): string {
  const lines = findings
    .toSorted(bySeverity)
    .flatMap(({ rule, severity, focus, message, because = [] }) => [
      `${severity} ${rule}: ${message}`,
      `  at ${focus}`,
      ...(severity === 'error' ? because.map(({ sentence }, index) => `  ${index + 1}. ${sentence}`) : []),
    ]);
  const count = (severity: Severity) => findings.filter((finding) => finding.severity === severity).length;
  const summary = `${counted(count('error'), 'error')}, ${counted(count('warning'), 'warning')}, ${counted(count('info'), 'note')}`;
  // A name in a file must not be able to steer the terminal.
  return [...lines, summary].map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
