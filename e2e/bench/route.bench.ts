import { expect, test } from '@playwright/test';
import { netOf } from '../../src/rail/network/net';
import { gridNet, gridPlace } from '../../src/rail/network/net.fixture';
import { findRoute } from '../../src/rail/network/routes';
import { Graph } from '../../src/rdf/graph';
import { against, median, ms, row } from './report';

/** From one corner of a grid to the other, which visits nearly every place. */
function routeTime(places) {
  const net = netOf(Graph.of(gridNet(places)));
  return median(
    Array.from({ length: 9 }, (_, turn) => {
      const start = performance.now();
      const route = findRoute(net, gridPlace(turn), gridPlace(places - 1));
      const time = performance.now() - start;
      expect(route.length).toBeGreaterThan(10);
      return time;
    }),
  );
}

test('a route', () => {
  const [small, large] = [routeTime(1000), routeTime(10_000)];
  row(
    'The shortest route across a net of 10,000 places',
    ms(large),
    against(large, small, '1,000 places'),
    process.resourceUsage().maxRSS / 1024,
  );
});
