/** The kinds of value that several steps take. */
import { needsBacktracking } from '@shared/steps/query';
import type { ViewSelector } from '@shared/steps/step';
import type { Condition, Direction, Expectation, Point, Turn } from './flow';
import { RELATIONS } from './select';
import type { Value, Variables } from './Value';

const STATES = ['enabled', 'checked', 'focused', 'selected'] as const;
export const SELECTOR_FIELDS = [
  'text',
  'id',
  'index',
  ...STATES,
  ...RELATIONS,
  'containsDescendants',
] as const;

type SelectorFields = Partial<Record<(typeof SELECTOR_FIELDS)[number], Value>>;

function readPattern(value: Value): string {
  const pattern = value.text();
  if (needsBacktracking(pattern.replaceAll('\\\\', '')))
    throw value.refusal('Dreamlab matches no lookaround or back reference in a pattern');
  return pattern;
}

/** Undefined where the fields say nothing of a view. */
export function selectorIn(fields: SelectorFields): ViewSelector | undefined {
  if (!SELECTOR_FIELDS.some((name) => fields[name])) return undefined;
  const selector: ViewSelector = { kind: 'query' };
  if (fields.text) selector.text = readPattern(fields.text);
  if (fields.id) selector.id = readPattern(fields.id);
  if (fields.index) selector.index = fields.index.number();
  for (const name of STATES) if (fields[name]) selector[name] = fields[name].boolean();
  for (const name of RELATIONS) if (fields[name]) selector[name] = readSelector(fields[name]);
  if (fields.containsDescendants)
    selector.containsDescendants = fields.containsDescendants.list().map(readSelector);
  return selector;
}

export function readSelector(value: Value): ViewSelector {
  if (!value.isMap && !value.isEmpty) return { kind: 'query', text: readPattern(value) };
  const selector = selectorIn(value.fields(SELECTOR_FIELDS));
  if (!selector) throw value.refusal(`${value.name} needs a view: its text, or fields such as id`);
  return selector;
}

export function readPoint(value: Value): Point {
  const text = value.text();
  const [, x, unit, y] =
    /^\s*(\d+(?:\.\d+)?)\s*(%?)\s*,\s*(\d+(?:\.\d+)?)\s*\2\s*$/.exec(text) ?? [];
  if (unit === '') return { x: Number(x), y: Number(y), isAbsolute: true };
  if (Number(x) <= 100 && Number(y) <= 100)
    return { x: Number(x) / 100, y: Number(y) / 100, isAbsolute: false };
  throw value.refusal(
    `${value.name} takes a point such as "50%, 80%" or "100, 200", not "${text}"`,
  );
}

export const readDirection = (value: Value): Direction =>
  value.choice<Direction>({ UP: 'up', DOWN: 'down', LEFT: 'left', RIGHT: 'right' });

const DAY_MILLIS = 86_400_000;
const UNITS: [RegExp, number][] = [
  [/^(ms|millis|milliseconds?)?$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hours?)$/, 3_600_000],
];

/** @param assumed The unit of a number that has none. */
export function readMillis(value: Value, assumed = 'ms'): number {
  const text = value.isEmpty ? '' : value.text();
  const [, amount, unit] = /^(\d[\d_]*(?:\.\d+)?)\s*([a-z]*)$/.exec(text.toLowerCase()) ?? [];
  const scale = UNITS.find(([names]) => names.test(unit || assumed))?.[1];
  const millis = Number(amount?.replaceAll('_', '')) * (scale ?? NaN);
  if (millis <= DAY_MILLIS) return millis;
  throw value.refusal(
    `${value.name} takes milliseconds or a time such as 2s, up to a day, not "${text}"`,
  );
}

const turn = (from: Turn['from'], quarters = 0): Turn => ({ from, quarters });

const TURNS: Record<string, Turn> = {
  portrait: turn('portrait'),
  landscape: turn('landscape'),
  landscapeLeft: turn('landscape'),
  landscapeRight: turn('landscape', 2),
  reverseLandscape: turn('landscape', 2),
  upsideDown: turn('portrait', 2),
  reversePortrait: turn('portrait', 2),
  left: turn('present', 1),
  right: turn('present', 3),
  ...Object.fromEntries(
    [0, 1, 2, 3].flatMap((quarters) =>
      [quarters, quarters * 90].map((name) => [name, turn('natural', quarters)]),
    ),
  ),
};

export const readTurn = (value?: Value): Turn =>
  value?.choice(
    TURNS,
    'portrait, landscape, LANDSCAPE_LEFT, LANDSCAPE_RIGHT, UPSIDE_DOWN, left, right, 0, 90, 180 or 270',
  ) ?? TURNS.left;

export function expectationsIn(fields: { visible?: Value; notVisible?: Value }): Expectation[] {
  return [fields.visible, fields.notVisible].flatMap((value) =>
    value ? { target: readSelector(value), visible: value === fields.visible } : [],
  );
}

export function readCondition(value: Value): Condition {
  const fields = value.fields(['visible', 'notVisible', 'platform', 'true', 'label']);
  const isAndroid = fields.platform?.choice({ Android: true, iOS: false, Web: false }) ?? true;
  return {
    isPossible: isAndroid && (fields.true?.boolean() ?? true),
    expectations: expectationsIn(fields),
  };
}

/** The variables around an `env`, with its own. Each may use those before it. */
export function withEnvironment(around: Variables, env: Value | undefined): Variables {
  const variables = new Map(around);
  for (const { value } of env?.entries() ?? [])
    variables.set(value.name, value.isEmpty ? '' : value.with(variables).text());
  return variables;
}

/** A step's one value, which may stand alone or in a field of one of these names. */
export function soleValue(value: Value, names: string[], others: string[] = []): Value | undefined {
  if (!value.isMap) return value.isEmpty ? undefined : value;
  const fields = value.fields([...names, ...others]);
  const [first, second] = names.flatMap((name) => fields[name] ?? []);
  if (second) throw second.refusal(`${second.name} does not go with ${first.name}`);
  return first;
}

export function needed(value: Value | undefined, step: Value, what: string): Value {
  if (!value) throw step.refusal(`${step.name} needs ${what}`);
  return value;
}
