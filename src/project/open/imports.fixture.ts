import { zipSync } from 'fflate';
import { allRuns } from '../../rail/journey/run';
import { runView } from '../../rail/journey/view';
import { markedClock } from '../../rail/time/format';
import { withDatedRuns } from '../export/dated-runs';
import { openFiles } from './open-files';

export const file = (name, content) => ({ name, bytes: typeof content === 'string' ? Buffer.from(content) : content });

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

/** Each run on one line, in local times: `700 2026-05-04: Avik -22:00, (Corve 23:40), Foss 03:00 +1-`. */
export const runLines = (data) =>
  allRuns(data).map(({ id, numbers, date }) => {
    const calls = runView(data, id).rows.map(({ name, zone, pass, arrival, departure }) => {
      const [from, to] = [arrival.Planned, departure.Planned].map((time) =>
        time ? markedClock(time, zone, date) : '',
      );
      return pass ? `(${name} ${to})` : `${name} ${from}-${to}`;
    });
    return `${numbers} ${date}: ${calls.join(', ')}`;
  });

/** With the days that series compute. */
export const datedLines = (project) => runLines(withDatedRuns(project).data);

export const importedRuns = async (files, options) => datedLines((await openFiles([files].flat(), options)).project);
