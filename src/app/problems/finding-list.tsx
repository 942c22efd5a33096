import { useMemo, useState } from 'react';
import type { Finding } from '../../base/finding';
import { VirtualList } from '../ui/virtual-list';
import { FindingRow } from './finding-row';

const ROW_HEIGHT = 30;
const CAUSE_HEIGHT = 24;
const keyOf = ({ rule, focus, message }: Finding) => `${rule} ${focus} ${message}`;

export function FindingList({ findings }: { readonly findings: readonly Finding[] }) {
  const [explained, setExplained] = useState<string>();
  const shown = useMemo(() => underTheirCauses(findings), [findings]);
  const causes = (explained && shown.find((finding) => keyOf(finding) === explained)?.because?.length) || 0;
  // One line more than there are causes, for a long one that wraps.
  const height = (shown.length + 0.6) * ROW_HEIGHT + (causes > 0 ? (causes + 1) * CAUSE_HEIGHT : 0);
  return (
    <div className="problems-list" data-explaining={causes > 0} style={{ height }}>
      <VirtualList
        label="Findings"
        items={shown}
        rowHeight={ROW_HEIGHT}
        keyOf={(finding, index) => `${index} ${finding.rule}`}
      >
        {(finding) => (
          <FindingRow
            finding={finding}
            explained={explained !== undefined && explained === keyOf(finding)}
            onExplain={(open) => setExplained(open ? keyOf(finding) : undefined)}
          />
        )}
      </VirtualList>
    </div>
  );
}

/** A fault that only follows from another comes right after it. */
function underTheirCauses(findings: readonly Finding[]): readonly Finding[] {
  const followers = findings.filter(({ follows }) => follows !== undefined);
  if (followers.length === 0) return findings;
  const withFollowers = (finding: Finding) =>
    finding.because ? [finding, ...followers.filter(({ follows }) => follows === finding.focus)] : [finding];
  return [
    ...new Set([...findings.filter(({ follows }) => follows === undefined).flatMap(withFollowers), ...followers]),
  ];
}
