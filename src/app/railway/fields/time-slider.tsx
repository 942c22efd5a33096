import { momentText } from '../../../rail/time/format';
import { MINUTE } from '../../../rail/time/stamp';
import { inZone } from '../../../rail/time/zone';
import { MomentField } from './moment-field';

interface TimeSliderProps {
  /** In milliseconds since 1970, like `value`, which may lie outside it. */
  readonly span: readonly [number, number];
  readonly value: number;
  readonly zone: string | undefined;
  readonly onChange: (ms: number) => void;
}

export function TimeSlider({ span: [start, end], value, zone, onChange }: TimeSliderProps) {
  return (
    <div className="time-slider row">
      <MomentField
        label="Time shown"
        hideLabel
        value={inZone(value, zone)}
        zone={zone}
        onChange={(time) => time && onChange(time.ms)}
      />
      <input
        type="range"
        className="grow"
        aria-label="Time slider"
        aria-valuetext={momentText(inZone(value, zone))}
        min={Math.floor(start / MINUTE)}
        max={Math.ceil(end / MINUTE)}
        value={Math.round(value / MINUTE)}
        onChange={({ target }) => onChange(Number(target.value) * MINUTE)}
      />
    </div>
  );
}
