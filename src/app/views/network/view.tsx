import { Route, Spline, WandSparkles } from 'lucide-react';
import { railGraph } from '../../../project/rail-graph';
import { allLines, kmText } from '../../../rail/network/line';
import { isInNet } from '../../../rail/network/plan';
import { findPlaces } from '../../../rail/places/place';
import { ancestry } from '../../../rail/rules/describe';
import type { ViewModule } from '../../shell/view-module';
import { bestMatches } from '../../ui/matching';
import { netFromRuns } from './actions';
import { show } from './address';
import { Screen } from './screen';
import '../../railway/railway.css';
import './network.css';

const COMMANDS = [
  { group: 'Commands', label: 'Find a route', icon: Route, run: () => show({ list: 'routes' }) },
  {
    group: 'Commands',
    label: 'Make a net from the runs',
    icon: WandSparkles,
    run: () => {
      show({});
      netFromRuns();
    },
  },
];

export const view: ViewModule = {
  Screen,
  locate({ focus }, project) {
    const data = railGraph(project);
    const above = new Set(ancestry(data, focus));
    const line = allLines(data).find(({ id }) => above.has(id));
    return line ? { list: 'lines', line: line.id } : isInNet(data, focus) ? { place: focus } : undefined;
  },
  search(text, project) {
    const data = railGraph(project);
    return [
      ...bestMatches(COMMANDS, text, ({ label }) => label),
      ...findPlaces(data, text, text ? 3 : 0)
        .filter(({ id }) => isInNet(data, id))
        .map(({ id, name }) => ({ group: 'Net', label: `${name} on the net`, run: () => show({ place: id }) })),
      ...bestMatches(text ? allLines(data) : [], text, ({ name }) => name, 4).map(({ id, name, length }) => ({
        group: 'Net',
        icon: Spline,
        label: name,
        detail: length ? kmText(length) : undefined,
        run: () => show({ list: 'lines', line: id }),
      })),
    ];
  },
};
