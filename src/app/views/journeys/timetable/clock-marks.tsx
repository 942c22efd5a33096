import { Clock, Globe } from 'lucide-react';
import type { ClockMark } from '../../../../rail/journey/clock-marks';

const ICONS = { zone: Globe, 'clock change': Clock };

export function ClockMarks({ marks }: { readonly marks: readonly ClockMark[] }) {
  return marks.map(({ kind, step, sentence }) => {
    const Icon = ICONS[kind];
    return (
      <span key={sentence} className="clock-mark" role="img" aria-label={sentence} title={sentence}>
        <Icon aria-hidden />
        {step}
      </span>
    );
  });
}
