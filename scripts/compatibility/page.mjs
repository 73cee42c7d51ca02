// Turns the results into docs/compatibility.md.
import { ranked } from './results.mjs';

const OUTCOMES = ['ok', 'unsupported', 'crashed', 'anr', 'failed', 'not-installed'];
const LISTED_GAPS = 40;
const LONGEST_ERROR = 160;

/** Apps' text stays text in a table's cell. */
const plain = (text) =>
  String(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|&~]/g, '\\$&');
const code = (text) => `\`${text.replace(/[\s`]+/g, ' ').replaceAll('|', '\\|')}\``;
const shortened = (text) =>
  text.length > LONGEST_ERROR ? `${text.slice(0, LONGEST_ERROR)}…` : text;
const outcomeOf = (screen) => screen.outcome ?? screen;
const screensOf = (app) => Object.values(app.screens);
const starts = (app) => screensOf(app).every((screen) => screen === 'ok');

export const share = (part, whole) =>
  `${part} of ${whole}${whole > 0 ? ` (${((100 * part) / whole).toFixed(1)}%)` : ''}`;

function table(heads, rows) {
  if (rows.length === 0) return 'None.';
  return [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** The class of a member such as `android.view.View.foo()V`. Any other gap stands for itself. */
function classOfGap(gap) {
  return /^(?:[a-z]\w*\.)+[A-Z][\w$]*/.exec(gap)?.[0] ?? gap;
}

/** @param gapsByScreen What each screen met. */
function gapTable(gapsByScreen) {
  const classes = ranked(gapsByScreen.flatMap((gaps) => [...new Set(gaps.map(classOfGap))]));
  const rows = classes.slice(0, LISTED_GAPS).map(([name, count]) => {
    const members = gapsByScreen
      .flat()
      .filter((gap) => classOfGap(gap) === name && gap !== name)
      .map((gap) => gap.slice(name.length).replace(/^\./, '').replace(/\(.*/, ''));
    const named = ranked(members).map(([member]) => code(shortened(member)));
    return [count, code(shortened(name)), named.join(', ')];
  });
  const rest = classes.length - rows.length;
  const tail = rest > 0 ? `\n\n${rest} more are in compatibility.json.` : '';
  return table(['Screens', 'What is missing', 'Members'], rows) + tail;
}

function totals(suites) {
  const outcomesOf = ({ apps }) => Object.values(apps).flatMap(screensOf).map(outcomeOf);
  const met = OUTCOMES.filter((outcome) =>
    suites.some((each) => outcomesOf(each).includes(outcome)),
  );
  const rows = suites.map((suite) => {
    const outcomes = outcomesOf(suite);
    const apps = Object.values(suite.apps);
    const total = apps.reduce((sum, app) => sum + app.total, 0);
    const count = outcomes.length < total ? `${outcomes.length} of ${total}` : total;
    return [
      plain(suite.title),
      `${count} ${suite.everyActivity ? `activities on ${apps[0].device}` : 'apps'}`,
      ...met.map((outcome) => outcomes.filter((each) => each === outcome).length),
    ];
  });
  return table(['Suite', 'Run', ...met.map(code)], rows);
}

function limits(apps) {
  const measured = (library) => {
    const users = apps.filter(({ libraries }) => libraries.includes(library));
    if (users.length === 0) return 'No such app was measured.';
    return `Such apps that start here: ${users.filter(starts).length} of ${users.length}.`;
  };
  const composed = apps.filter(({ libraries }) => libraries.includes('Compose'));
  const compose = composed.some(starts)
    ? '**Jetpack Compose** starts in some apps. Nothing past their first screen is measured.'
    : '**Jetpack Compose** is not known to run.';
  return [
    `- **Native code** does not run, so neither do Flutter, React Native or most game engines. An app that carries some works until it needs it. ${measured('native libraries')}`,
    `- **Google Play services** are absent: no maps, sign-in, push messages or billing. ${measured('Play services')}`,
    `- ${compose} ${measured('Compose')}`,
  ].join('\n');
}

function credit({ source, licence }) {
  const isLink = /^https:\/\/[\w./-]+$/.test(source ?? '');
  const name = isLink
    ? `[${plain(source.replace(/^https:\/\/(github\.com\/)?/, ''))}](${source})`
    : plain(source ?? '');
  return licence ? `${name}, ${plain(licence)}` : name;
}

function appTable({ title, apps }) {
  const rows = Object.entries(apps).map(([file, app]) => {
    const [screen] = screensOf(app);
    const outcome =
      screen === 'ok'
        ? 'ok'
        : `${screen.outcome}: ${code(shortened(screen.lacks[0] ?? screen.error))}`;
    const name = plain(file.replace(/\.\w+$/, ''));
    return [name, credit(app), app.targetSdk, app.libraries.join(', '), plain(app.device), outcome];
  });
  return `### ${plain(title)}\n\n${table(['App', 'From', 'Target', 'Has', 'Device', 'Outcome'], rows)}`;
}

function failureTable(rowsBySuite) {
  const rows = rowsBySuite.flatMap(([title, screens]) =>
    Object.entries(screens)
      .filter(([, screen]) => !['ok', 'unsupported'].includes(outcomeOf(screen)))
      .map(([name, { outcome, error }]) => [
        plain(title),
        code(name),
        `${outcome}: ${code(shortened(error))}`,
      ]),
  );
  return table(['App', 'Activity', 'Outcome'], rows);
}

function walkSection(walks) {
  if (walks.length === 0) return 'No walk has been run.';
  const rows = walks.map(({ title, device, seed, inputs, total, screens }) => {
    const outcomes = Object.values(screens).map(outcomeOf);
    const gaps = outcomes.filter((each) => each === 'unsupported').length;
    const whole = outcomes.filter((each) => each === 'ok').length;
    const walked = `${outcomes.length} of ${total}`;
    return [
      `${title} on ${device}`,
      seed,
      inputs,
      walked,
      share(gaps, outcomes.length),
      outcomes.length - gaps - whole,
    ];
  });
  return [
    'Each passing ApiDemos screen is given seeded random taps, long presses, drags, keys, text and rotations. A walk ends at its first gap or crash.',
    table(['App', 'Seed', 'Inputs', 'Screens walked', 'Met a gap', 'Crashed or hung'], rows),
    '### Gaps that the walks met',
    gapTable(walks.flatMap(({ screens }) => Object.values(screens).map(({ lacks = [] }) => lacks))),
    '### Walks that crashed or hung',
    failureTable(walks.map(({ title, screens }) => [title, screens])),
  ].join('\n\n');
}

export function pageOf(results) {
  const suites = Object.values(results.suites);
  const appsOf = (suite) => Object.values(suite.apps);
  const launched = suites.filter(({ everyActivity }) => !everyActivity);
  const screens = suites.flatMap(appsOf).flatMap(screensOf);
  const walked = suites.filter(({ everyActivity }) => everyActivity);
  return `# Compatibility

\`scripts/compatibility.mjs\` writes this page from real runs. Each starts one activity with fresh data and the network off, and lasts 2 s of device time. \`ok\` means that it met no gap and did not crash; it does not mean that the rest of the app works. \`unsupported\` is a gap in Dreamlab.

${totals(suites)}

## What does not run

${limits(launched.flatMap(appsOf))}

\`dreamlab check APK --all\` lists what an app refers to and Dreamlab lacks.

## Apps

The launcher activity of each. The APKs are their authors' own builds, and are not part of Dreamlab.

${launched.map(appTable).join('\n\n') || 'None.'}

## What the unsupported screens lack

A screen stops at its first gap, so others may lie behind it.

${gapTable(screens.map(({ lacks = [] }) => lacks))}

## Activities that fail in another way

An activity that is started without the extras that it expects throws on Android too.

${failureTable(walked.map((suite) => [suite.title, appsOf(suite)[0].screens]))}

## Random walks

${walkSection(Object.values(results.walks))}

## Measuring again

\`\`\`sh
npm run build:node
node scripts/random-walks.mjs                     # or apidemos-2, or apidemos-5
node scripts/compatibility.mjs                    # or apidemos-2, apidemos-5 or androguard
node scripts/compatibility.mjs 'My apps=FOLDER'   # a folder of APKs
node scripts/compatibility.mjs --page-only
\`\`\`

Results are kept in [compatibility.json](compatibility.json), and a run replaces only its own. Both scripts take \`--only PATTERN\`, \`--shard I/N\`, \`--jobs N\` and \`--results FILE\`. A folder may have an index.json that lists \`{ file, repository, licence, device }\`.
`;
}
