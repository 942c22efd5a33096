import { MapPin, Plus, Repeat, TrainFront } from 'lucide-react';
import { capital } from '../../../base/wording';
import { railGraph } from '../../../project/rail-graph';
import { allStock, stockMatches, stockText } from '../../../rail/fleet/stock';
import { membersOf } from '../../../rail/graph/reader';
import { allRuns, runOf } from '../../../rail/journey/run';
import { findPlaces } from '../../../rail/places/place';
import { allSeries } from '../../../rail/series/derived';
import { seriesLabel, timingText } from '../../../rail/series/names';
import { dateText } from '../../../rail/time/format';
import { t } from '../../../rail/vocabulary';
import { show } from '../../railway/editing';
import type { ViewModule } from '../../shell/view-module';
import { bestMatches } from '../../ui/matching';
import { locate } from './locate';
import { askForRun } from './runs/new-run';
import { Screen } from './screen';
import '../../railway/railway.css';
import './journeys.css';

export const view: ViewModule = {
  Screen,
  async prepare(project, pause) {
    const data = railGraph(project);
    for (const run of membersOf(data, t('TrainRun'))) {
      runOf(data, run);
      await pause();
    }
  },
  locate: (finding, project) => locate(railGraph(project), finding),
  search(text, project) {
    const data = railGraph(project);
    return [
      ...bestMatches([{ group: 'Commands', label: 'New run', icon: Plus, run: askForRun }], text, ({ label }) => label),
      ...bestMatches(allSeries(data), text, (series) => seriesLabel(data, series), 6).map((series) => ({
        group: 'Series',
        icon: Repeat,
        label: seriesLabel(data, series),
        detail: timingText(series, 'short'),
        run: () => show({ run: series.id }),
      })),
      ...bestMatches(
        allRuns(data),
        text,
        (run) => `${run.title} ${run.numbers.join(' ')} ${run.route} ${run.date}`,
        6,
      ).map((run) => ({
        group: 'Runs',
        icon: TrainFront,
        label: run.title,
        detail: run.date && dateText(run.date),
        run: () => show({ run: run.id }),
      })),
      ...findPlaces(data, text, text ? 5 : 0).map((place) => ({
        group: 'Places',
        icon: MapPin,
        label: place.name,
        detail: place.code,
        run: () => show({ list: 'places', place: place.id }),
      })),
      ...(text ? allStock(data) : [])
        .filter((stock) => stockMatches(stock, text))
        .slice(0, 5)
        .map((stock) => ({
          group: 'Wagons and load units',
          label: capital(stockText(stock)),
          run: () => show({ stock: stock.id }),
        })),
    ];
  },
};
