import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { corpus, onDisk, runsTurtle, trainsProject } from './inputs';
import { against, median, ms, row } from './report';

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** A whole Node process: the median time, and the peak memory. */
function measure(args, repeats) {
  const runs = Array.from({ length: repeats }, () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, ['--import', PEAK, ...args], {
      env: {},
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    return { time: performance.now() - start, memory: /peak (\d+)/.exec(stderr)[1] / 1024, stdout };
  });
  return { ...runs[0], time: median(runs.map(({ time }) => time)) };
}

const railgraph = (repeats, ...args) => measure(['lib/railgraph.js', ...args], repeats);
const bareParse = (path) =>
  measure(
    ['-e', 'console.log(new (require("n3").Parser)().parse(fs.readFileSync(process.argv[1], "utf8")).length)', path],
    5,
  );

test('the UIC’s model', () => {
  const path = corpus('cdm/TafRevisited.graphol');
  if (!path) return row('TafRevisited.graphol', 'not found');
  const idle = measure(['-e', '0'], 5).time;
  const convert = railgraph(7, 'convert', path, '-o', onDisk('taf.ttl', ''));
  row(
    '`railgraph convert` of TafRevisited.graphol to Turtle',
    ms(convert.time),
    against(convert.time, idle, 'an idle Node'),
    convert.memory,
  );
  const check = railgraph(7, 'check', path);
  expect(check.stdout).toContain('3 errors');
  row(
    '`railgraph check` of it, with explanations',
    ms(check.time),
    against(check.time, idle, 'an idle Node'),
    check.memory,
  );
});

test('many runs', () => {
  const path = onDisk('runs-1000.ttl', runsTurtle(1000));
  const [parse, usual] = [bareParse(path), railgraph(5, 'check', path)];
  expect(usual.stdout).toContain('0 errors, 0 warnings');
  row(
    `\`railgraph check\` of 1,000 runs (${Number(parse.stdout).toLocaleString('en')} triples)`,
    ms(usual.time),
    against(usual.time, parse.time, 'a bare N3 parse'),
    usual.memory,
  );
  const large = railgraph(1, 'check', onDisk('runs-10000.ttl', runsTurtle(10_000)));
  expect(large.stdout).toContain('0 errors, 0 warnings');
  row('The same of 10,000 runs', ms(large.time), against(large.time, usual.time, '1,000 runs'), large.memory);
});

test('a year of series', () => {
  const [year, day] = [trainsProject(), trainsProject('2027-05-12')];
  const [large, small] = [year, day].map((path) => statSync(path).size / 1000);
  row(
    'A year of 100 daily trains of 20 stops, as a project file',
    `${Math.round(large).toLocaleString('en')} kB`,
    `${(large / small).toFixed(2)} × one day’s runs (${Math.round(small).toLocaleString('en')} kB)`,
  );
  const [ofYear, ofDay] = [year, day].map((path) => railgraph(5, 'check', path));
  expect(ofDay.stdout).toContain('0 errors, 0 warnings');
  expect(ofYear.stdout).toContain('0 errors, 0 warnings');
  row('`railgraph check` of it', ms(ofYear.time), against(ofYear.time, ofDay.time, 'one day'), ofYear.memory);
});
