import { Plus } from 'lucide-react';
import { capital } from '../../../base/wording';
import { railGraph } from '../../../project/rail-graph';
import { REGISTERS } from '../../../rail/fleet/registers';
import { allStock, stockMatches, stockText } from '../../../rail/fleet/stock';
import { allTypes } from '../../../rail/fleet/vehicle-type';
import { courseOf } from '../../../rail/network/course';
import { ancestry } from '../../../rail/rules/describe';
import { unauthorised } from '../../../rail/rules/fleet';
import type { ViewModule } from '../../shell/view-module';
import { bestMatches } from '../../ui/matching';
import { askForEntry } from './adding';
import { show } from './address';
import { Screen } from './screen';
import '../../railway/railway.css';
import './fleet.css';

const COMMANDS = REGISTERS.map((register) => ({
  group: 'Commands',
  label: `New ${register.noun}`,
  icon: Plus,
  run: () => askForEntry(register),
}));

export const view: ViewModule = {
  Screen,
  locate({ rule, focus, message }, project) {
    const data = railGraph(project);
    if (rule === 'not-authorised') {
      const faults = [...unauthorised(data, courseOf(data, focus))];
      return { list: 'types', item: faults.find(([, fault]) => message.endsWith(fault.message))?.[0] };
    }
    const stock = allStock(data).find(({ id }) => id === focus);
    if (stock) return { list: stock.isUnit ? 'units' : undefined, item: focus };
    const above = new Set(ancestry(data, focus));
    const type = allTypes(data).find(({ id }) => above.has(id));
    return type && { list: 'types', item: type.id };
  },
  search(text, project) {
    const data = railGraph(project);
    return [
      ...bestMatches(COMMANDS, text, ({ label }) => label),
      ...bestMatches(text ? allTypes(data) : [], text, ({ name }) => name, 4).map(({ id, name }) => ({
        group: 'Fleet',
        label: name,
        detail: 'Type',
        run: () => show({ list: 'types', item: id }),
      })),
      ...(text ? allStock(data) : [])
        .filter((stock) => !stock.isUnit && stockMatches(stock, text))
        .slice(0, 4)
        .map((stock) => ({
          group: 'Fleet',
          label: `${capital(stockText(stock))}: type and registration`,
          run: () => show({ item: stock.id }),
        })),
    ];
  },
};
