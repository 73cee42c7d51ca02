/** Reads those of Maestro's steps that hold no others. */
import type { Step } from '@shared/steps/step';
import type { Action, LaunchAction, TouchAction } from './flow';
import { KEYS, PERMISSION_GROUPS } from './names';
import type { Value } from './Value';
import {
  expectationsIn,
  needed,
  readDirection,
  readMillis,
  readPoint,
  readSelector,
  readTurn,
  SELECTOR_FIELDS,
  selectorIn,
  soleValue,
} from './values';

/** @param app The package under test. */
export type StepReader = (value: Value, app: string) => Action;

export const steps = (...list: Step[]): Action => ({ type: 'steps', steps: list });

export const appIn = (value: Value, app: string): string =>
  soleValue(value, ['appId'])?.text() ?? app;

const bare =
  (action: Action): StepReader =>
  (value) => {
    if (!value.isEmpty && !(value.isMap && value.entries().length === 0))
      throw value.refusal(`${value.name} takes no value`);
    return action;
  };

const ANSWERS = { allow: true, always: true, inuse: true, limited: true };
const REFUSALS = { deny: false, unset: false, never: false };

function readPermissions(value: Value): Record<string, boolean> {
  const entries = value.entries().flatMap(({ key, value: answer }) => {
    const { name } = answer;
    const isGroup = Object.hasOwn(PERMISSION_GROUPS, name);
    if (!isGroup && name !== 'all' && !name.includes('.')) {
      throw key.refusal(
        `there is no permission "${name}"; use all, a name such as location, or one such as android.permission.CAMERA`,
      );
    }
    const isGranted = answer.choice({ ...ANSWERS, ...REFUSALS }, 'allow, deny or unset');
    const names = isGroup
      ? PERMISSION_GROUPS[name].map((it) => `android.permission.${it}`)
      : [name];
    return names.map((each) => [each, isGranted] as const);
  });
  return Object.fromEntries(entries);
}

function readArgument(value: Value): string | number | boolean {
  const text = value.text();
  if (!value.isBare) return text;
  if (/^(true|false)$/.test(text)) return text === 'true';
  const isInteger = /^-?\d+$/.test(text) && String(Number(text) | 0) === text;
  return isInteger || /^-?\d+\.\d+$/.test(text) ? Number(text) : text;
}

function readLaunch(value: Value, app: string): LaunchAction {
  const fields = value.isMap
    ? value.fields([
        'appId',
        'clearState',
        'clearKeychain',
        'stopApp',
        'permissions',
        'arguments',
        'activity',
      ])
    : { appId: soleValue(value, []) };
  const extras = fields.arguments?.entries().map(({ value }) => [value.name, readArgument(value)]);
  return {
    type: 'launch',
    package: fields.appId?.text() ?? app,
    activity: fields.activity?.text(),
    clearState: fields.clearState?.boolean() ?? false,
    stopFirst: fields.stopApp?.boolean() ?? true,
    granted: fields.permissions ? readPermissions(fields.permissions) : { all: true },
    extras: extras && Object.fromEntries(extras),
  };
}

const touch =
  (gesture: TouchAction['gesture'], times: number): StepReader =>
  (value) => {
    const usual = {
      type: 'touch',
      gesture,
      times,
      delayMillis: 100,
      retryIfNoChange: false,
    } as const;
    if (!value.isMap) return { ...usual, target: readSelector(value) };
    const fields = value.fields([
      ...SELECTOR_FIELDS,
      'point',
      'repeat',
      'delay',
      'retryTapIfNoChange',
      'waitUntilVisible',
    ]);
    const target = selectorIn(fields);
    if (!target) needed(fields.point, value, 'a view or a point');
    return {
      ...usual,
      target,
      point: fields.point && readPoint(fields.point),
      times: times * (fields.repeat?.number(10_000) ?? 1),
      delayMillis: fields.delay ? readMillis(fields.delay) : usual.delayMillis,
      retryIfNoChange: fields.retryTapIfNoChange?.boolean() ?? false,
    };
  };

const SWIPE_MILLIS = 400;

function readSwipe(value: Value): Action {
  const { direction, from, start, end, duration } = value.isMap
    ? value.fields(['direction', 'from', 'start', 'end', 'duration'])
    : { direction: value };
  const millis = duration ? readMillis(duration) : SWIPE_MILLIS;
  if (direction && !start && !end) {
    const target = from && readSelector(from);
    return { type: 'swipe', direction: readDirection(direction), target, millis };
  }
  if (start && end && !direction && !from)
    return { type: 'swipe', start: readPoint(start), end: readPoint(end), millis };
  throw value.refusal('swipe takes either a direction, or a start and an end');
}

function readSearch(value: Value): Action {
  const fields = value.fields([
    'element',
    'direction',
    'timeout',
    'speed',
    'visibilityPercentage',
    'centerElement',
  ]);
  return {
    type: 'search',
    target: readSelector(needed(fields.element, value, 'an element')),
    direction: fields.direction ? readDirection(fields.direction) : 'down',
    timeoutMillis: fields.timeout ? readMillis(fields.timeout) : 20_000,
    swipeMillis: Math.max(100, 1000 - 10 * (fields.speed?.number(100) ?? 40)),
    share: (fields.visibilityPercentage?.number(100) ?? 100) / 100,
    toCenter: fields.centerElement?.boolean() ?? false,
  };
}

function readKey(value: Value): Action {
  const key = needed(soleValue(value, ['key'], ['metaState']), value, 'a key');
  const keyCode = /^\d+$/.test(key.text())
    ? key.number(1000)
    : key.choice(KEYS, 'a key such as Enter, Back, Home or Remote Dpad Up, or a key code');
  const metaState = value.field('metaState')?.number();
  return steps({ type: 'key', keyCode, ...(metaState && { metaState }) });
}

const assertion =
  (visible: boolean): StepReader =>
  (value) => ({ type: 'expect', expectations: [{ target: readSelector(value), visible }] });

export const MAESTRO_STEPS: Record<string, StepReader> = {
  launchApp: readLaunch,
  stopApp: (value, app) => steps({ type: 'forceStop', package: appIn(value, app) }),
  killApp: (value, app) => ({ type: 'kill', package: appIn(value, app) }),
  clearState: (value, app) => steps({ type: 'clearData', package: appIn(value, app) }),
  setPermissions(value, app) {
    const { appId, permissions } = value.fields(['appId', 'permissions']);
    const granted = readPermissions(needed(permissions, value, 'permissions'));
    return steps({ type: 'permissions', package: appId?.text() ?? app, granted });
  },
  openLink(value) {
    const link = needed(soleValue(value, ['link'], ['autoVerify', 'browser']), value, 'a link');
    if (value.field('browser')?.boolean()) throw value.refusal('a device has no browser');
    return steps({ type: 'openLink', url: link.text() });
  },
  tapOn: touch('tap', 1),
  doubleTapOn: touch('tap', 2),
  longPressOn: touch('longPress', 1),
  inputText: (value) =>
    steps({ type: 'text', text: needed(soleValue(value, ['text']), value, 'text').text() }),
  eraseText: (value) => ({
    type: 'erase',
    count: soleValue(value, ['charactersToErase'])?.number(10_000) ?? 50,
  }),
  pressKey: readKey,
  back: bare(steps({ type: 'key', keyCode: KEYS.Back })),
  // A device has no soft keyboard, and only iOS has a keychain.
  hideKeyboard: bare(steps()),
  clearKeychain: bare(steps()),
  swipe: readSwipe,
  scroll: bare({ type: 'swipe', direction: 'up', millis: SWIPE_MILLIS }),
  scrollUntilVisible: readSearch,
  setOrientation: (value) => ({
    type: 'turn',
    turn: readTurn(needed(soleValue(value, ['orientation']), value, 'an orientation')),
  }),
  assertVisible: assertion(true),
  assertNotVisible: assertion(false),
  extendedWaitUntil(value) {
    const fields = value.fields(['visible', 'notVisible', 'timeout']);
    needed(fields.visible ?? fields.notVisible, value, 'visible or notVisible');
    const timeoutMillis = fields.timeout && readMillis(fields.timeout);
    return { type: 'expect', expectations: expectationsIn(fields), timeoutMillis };
  },
  waitForAnimationToEnd(value) {
    const timeout = soleValue(value, ['timeout']);
    return { type: 'stillness', timeoutMillis: timeout ? readMillis(timeout) : 15_000 };
  },
  takeScreenshot: (value) => ({
    type: 'screenshot',
    name: soleValue(value, ['path'])?.text() ?? 'screenshot',
  }),
};

/** Maestro has these too. They are refused by name, so that nobody looks for a misspelling. */
export const STEPS_LEFT_OUT =
  /^(addMedia|assert(True|Screenshot|WithAI|NoDefectsWithAI|(Dark|Light)Mode)|copyTextFrom|(eval|run)Script|extractTextWithAI|inputRandom\w+|pasteText|set(AirplaneMode|Clipboard|Location)|(start|stop)Recording|toggleAirplaneMode|travel)$/;
