// Runs a suite's apps as `dreamlab run` does: on fresh devices, for 2 s, with the network off.
import { inParallel } from './options.mjs';
import { sortedByKey, summaryOf, updateResults } from './results.mjs';

const RUN_MILLIS = 2000;

/** A library shows in the names of an app's classes or, once those are obfuscated, of its files. */
const LIBRARIES = {
  AppCompat: /android\/support\/v7\/app\/|androidx[/.]appcompat/,
  AndroidX: /Landroidx\/|META-INF\/androidx\./,
  Material: /android\/support\/design\/|com[/.]google[/.]android[/.]material/,
  Kotlin: /Lkotlin\/|\.kotlin_(builtins|module)/,
  Compose: /androidx[/.]compose[/.]ui/,
  'Play services': /Lcom\/google\/android\/gms\/common\//,
};

function librariesOf(apk) {
  const texts = [
    apk.archive.names.join('\n'),
    ...apk.dexFiles().map((bytes) => Buffer.from(bytes).toString('latin1')),
  ];
  const found = Object.keys(LIBRARIES).filter((name) =>
    texts.some((text) => LIBRARIES[name].test(text)),
  );
  return apk.nativeAbis.length > 0 ? [...found, 'native libraries'] : found;
}

/** The level that an app was made for, within those that most apps meet today. */
function deviceFor({ minSdk, targetSdk }) {
  return `phone@${Math.max(minSdk, targetSdk > 28 ? 34 : 28)}`;
}

export async function runSuite(load, suite, options) {
  const { HeadlessDevice } = await load('src/main/lab/headless-run.ts');
  const { parseDeviceSpec } = await load('src/main/lab/device-spec.ts');
  const { openApk, parsing, readUserFile } = await load('src/main/lab/files.ts');
  const { chooseTargets } = await load('src/main/cli/run-targets.ts');
  const measured = {};

  async function runApp({ file, path, source, licence, ...app }) {
    const bytes = readUserFile(path);
    const apk = openApk(path, bytes);
    const { manifest } = apk;
    const device = app.device ?? deviceFor(manifest);
    const spec = await parseDeviceSpec(device);
    const plan = { apk: bytes, package: manifest.package, millis: RUN_MILLIS, screenshots: false };
    const all = chooseTargets(manifest, { allActivities: suite.everyActivity });
    const targets = suite.everyActivity ? options.select(all, ({ name }) => name) : all;
    const libraries = parsing(path, () => librariesOf(apk));
    const screens = {};
    await inParallel(targets, options.jobs, async (queue) => {
      const headless = new HeadlessDevice(spec, plan);
      for (const target of queue) {
        const { component, outcome, error, unsupported } = await headless.run(target);
        screens[component.split('/')[1]] =
          outcome === 'ok'
            ? 'ok'
            : { outcome, error: summaryOf(error), lacks: unsupported.map(summaryOf) };
        if (outcome !== 'ok' || !suite.everyActivity)
          console.log(
            `${component} on ${device}: ${outcome}${error ? `: ${summaryOf(error)}` : ''}`,
          );
      }
      await headless.close();
    });
    const { targetSdk } = manifest;
    measured[file] = { source, licence, device, targetSdk, libraries, total: all.length, screens };
  }

  const apps = suite.everyActivity ? suite.apps : options.select(suite.apps, ({ file }) => file);
  await inParallel(apps, options.jobs, async (queue) => {
    for (const app of queue) await runApp(app);
  });

  await updateResults(options.results, ({ suites }) => {
    const kept = (options.isPartial && suites[suite.id]?.apps) || {};
    for (const [file, app] of Object.entries(measured))
      app.screens = sortedByKey({
        ...(suite.everyActivity && kept[file]?.screens),
        ...app.screens,
      });
    const { title, everyActivity = false } = suite;
    suites[suite.id] = { title, everyActivity, apps: sortedByKey({ ...kept, ...measured }) };
  });
}
