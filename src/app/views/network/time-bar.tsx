import { Pause, Play } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { counted } from '../../../base/wording';
import { positionAt } from '../../../rail/network/movement';
import { MINUTE } from '../../../rail/time/stamp';
import { TimeSlider } from '../../railway/fields/time-slider';
import { IconButton } from '../../ui/button';
import { Select } from '../../ui/fields';
import { setNow, useDay, useNow, useTraffic, useZone } from './clock';

const PACES = [1, 5, 20, 60].map((minutes) => ({ value: String(minutes), label: `${minutes} min/s` }));

export function TimeBar() {
  const [now, [start, end], zone, traffic] = [useNow(), useDay(), useZone(), useTraffic()];
  const [playing, setPlaying] = useState(false);
  const [pace, setPace] = useState('20');
  const first = traffic.reduce((ms, { passages }) => Math.min(ms, passages[0]?.enters ?? ms), end);
  const last = traffic.reduce((ms, { passages }) => Math.max(ms, passages.at(-1)?.leaves ?? ms), start);
  const advance = useEffectEvent((seconds: number) => {
    const next = now + seconds * Number(pace) * MINUTE;
    setNow(Math.min(next, Math.max(last, now)));
    if (next >= last) setPlaying(false);
  });
  useEffect(() => {
    if (!playing) return;
    let before = performance.now();
    let frame = requestAnimationFrame(function tick() {
      advance(Math.min(0.2, (performance.now() - before) / 1000));
      before = performance.now();
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);
  const toggle = () => {
    if (!playing && (now >= last || now < first)) setNow(first);
    setPlaying(!playing);
  };
  const moving = traffic.filter(({ passages }) => positionAt(passages, now)).length;
  return (
    <section className="situation time-bar" aria-label="Trains at a chosen time">
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play the day'}
        disabled={traffic.length === 0}
        onClick={toggle}
      />
      <TimeSlider
        span={[start, end - MINUTE]}
        value={Math.floor(now / MINUTE) * MINUTE}
        zone={zone}
        onChange={setNow}
      />
      <Select label="Pace" hideLabel value={pace} options={PACES} onChange={setPace} />
      <span className="muted small">{counted(moving, 'train')}</span>
    </section>
  );
}
