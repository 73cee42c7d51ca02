// Gives each passing ApiDemos screen seeded random input, and reports the gaps and crashes it meets.
//   node scripts/random-walks.mjs [apidemos-2 | apidemos-5]... [--only PATTERN] [--shard I/N]
//     [--jobs N] [--seed N] [--inputs N] [--results FILE] [--verbose]
// `node scripts/compatibility.mjs --page-only` then puts the figures in docs/compatibility.md.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  inParallel,
  readOptions,
  runScript,
  UsageError,
  wholeNumber,
} from './compatibility/options.mjs';
import { share } from './compatibility/page.mjs';
import { ranked, readResults, sortedByKey, updateResults } from './compatibility/results.mjs';
import { root, withSources } from './compatibility/sources.mjs';
import { API_DEMOS } from './compatibility/suites.mjs';
import { Walker } from './compatibility/Walker.mjs';

function appNamed(id) {
  const app = API_DEMOS.find((each) => each.id === id);
  if (!app) throw new UsageError(`${id} is not ${API_DEMOS.map((each) => each.id).join(' or ')}`);
  const list = join(root, app.passing);
  if (!existsSync(list))
    throw new UsageError(`There is no ${app.passing}, which test/system/apidemos.test.ts writes`);
  return { ...app, passing: readFileSync(list, 'utf8').match(/\S+/g) ?? [] };
}

function report({ title, device }, screens) {
  const walks = Object.entries(screens);
  const gaps = walks.filter(([, { outcome }]) => outcome === 'unsupported');
  const others = walks.filter(([, { outcome }]) => outcome && outcome !== 'unsupported');
  console.log(`\n${title} on ${device}: ${share(gaps.length, walks.length)} screens met a gap`);
  for (const [gap, count] of ranked(gaps.map(([, { lacks }]) => lacks[0]))) {
    const [example] = gaps.find(([, { lacks }]) => lacks[0] === gap);
    console.log(`${String(count).padStart(4)}  ${gap}  (${example})`);
  }
  console.log(`Crashed or hung: ${others.length}`);
  for (const [name, { outcome, error }] of others) console.log(`  ${name} ${outcome}: ${error}`);
}

async function walkApp(load, app, options) {
  const { freshSetup, parseDeviceSpec } = await load('src/main/lab/device-spec.ts');
  const lab = {
    ...(await load('test/support/device.ts')),
    ...(await load('test/support/random-walk.ts')),
    ...(await load('src/main/lab/DeviceHandle.ts')),
    setup: freshSetup(await parseDeviceSpec(app.device)),
  };
  const screens = {};
  await inParallel(options.select(app.passing), options.jobs, async (queue) => {
    const walker = new Walker(lab, app.path, options);
    for (const screen of queue) {
      const started = performance.now();
      const { result, trail, stack } = await walker.walk(screen);
      screens[screen] = result;
      const seconds = ((performance.now() - started) / 1000).toFixed(1);
      if (options.verbose || result !== 'ok')
        console.log(`${screen} (${seconds} s): ${result.error ?? result}`);
      if (options.verbose && result !== 'ok') console.log(`${trail.join('; ')}\n${stack}`);
    }
    await walker.close();
  });
  report(app, sortedByKey(screens));

  await updateResults(options.results, ({ walks }) => {
    const { title, device, passing } = app;
    const { seed, inputs } = options;
    const before = walks[app.id];
    const isComparable = before?.seed === seed && before.inputs === inputs;
    const kept = Object.entries(isComparable ? before.screens : {});
    const all = {
      ...Object.fromEntries(kept.filter(([name]) => passing.includes(name))),
      ...screens,
    };
    walks[app.id] = {
      title,
      device,
      seed,
      inputs,
      total: passing.length,
      screens: sortedByKey(all),
    };
  });
}

await runScript(async () => {
  const options = readOptions({
    seed: { type: 'string', default: '1' },
    inputs: { type: 'string', default: '50' },
    verbose: { type: 'boolean' },
  });
  for (const name of ['seed', 'inputs']) options[name] = wholeNumber(name, options[name]);
  const ids = options.positionals.length > 0 ? options.positionals : API_DEMOS.map(({ id }) => id);
  const apps = ids.map(appNamed);
  // A damaged file is to show before the walks, and not after them.
  readResults(options.results);
  await withSources(async (load) => {
    for (const app of apps) await walkApp(load, app, options);
  });
});
