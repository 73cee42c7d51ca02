/** Reads the steps that only the lab has. */
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import {
  CHARGERS,
  DOCKS,
  DREAM_TIMES,
  LOCKS,
  POWER_ACTIONS,
  type PowerChange,
} from '@shared/power-protocol';
import { AT_REST, LARGEST_TILT, type Tilt } from '@shared/tilt';
import { VirtualClock } from '../../peripherals/clock';
import { Drivers } from '../../peripherals/drivers/Drivers';
import { busOf } from '../../peripherals/Station';
import { InputError } from '../InputError';
import { BUILT_INS, checkFace, sourceOf, splitFace } from '../peripherals/sources';
import { appIn, steps, type StepReader } from './maestro-steps';
import type { Value } from './Value';
import { needed, readMillis, readPoint, readSelector, readTurn, soleValue } from './values';

const SPEC_FIELDS = ['spec', 'peripheral', 'name', 'file'];

/** A path in a flow starts from the flow's folder. */
export const besideFlow = ({ file }: Value, path: string): string =>
  isAbsolute(path) ? path : join(dirname(file.path), path);

/** `virtual:` may be left out. */
function readSpec(value: Value, wantedBus?: string): string {
  const text = value.text();
  try {
    const { spec: given, face } = splitFace(text);
    const beside = besideFlow(value, given);
    const builtIn = BUILT_INS.find(({ spec }) => spec === `virtual:${given.toLowerCase()}`);
    const spec = builtIn?.spec ?? (existsSync(beside) ? beside : given);
    const bus = busOf(sourceOf(spec, new VirtualClock(), new Drivers()));
    checkFace({ name: spec, bus }, face);
    if (wantedBus && bus !== wantedBus) throw new InputError(`${spec} is not a tag`);
    return face ? `${spec},as=${face}` : spec;
  } catch (error) {
    throw error instanceof InputError ? value.refusal(error.message) : error;
  }
}

const oneOf = <Word extends string>(value: Value | undefined, words: readonly Word[]) =>
  value?.choice(Object.fromEntries(words.map((word) => [word, word])));

function readPower(value: Value): PowerChange {
  if (!value.isMap) return { action: oneOf(value, POWER_ACTIONS) };
  const fields = value.fields([
    'charger',
    'dock',
    'level',
    'timeoutMillis',
    'lock',
    'dreamWhen',
    'action',
  ]);
  const change: PowerChange = {
    charger: oneOf(fields.charger, CHARGERS),
    dock: oneOf(fields.dock, DOCKS),
    level: fields.level?.number(100),
    timeoutMillis: fields.timeoutMillis?.number(),
    lock: oneOf(fields.lock, LOCKS),
    dreamWhen: oneOf(fields.dreamWhen, DREAM_TIMES),
    action: oneOf(fields.action, POWER_ACTIONS),
  };
  return Object.fromEntries(Object.entries(change).filter(([, given]) => given !== undefined));
}

const DESK: PowerChange = { dock: 'desk' };
const UNDOCKED: PowerChange = { dock: 'none' };
const DOCKINGS: Record<string, PowerChange> = {
  car: { dock: 'car' },
  ...Object.fromEntries(['desk', 'true', 'on', 'yes', 'docked'].map((word) => [word, DESK])),
  ...Object.fromEntries(
    ['none', 'false', 'off', 'no', 'undock', 'undocked'].map((word) => [word, UNDOCKED]),
  ),
};

function readNotches(value: Value | undefined): number {
  const notches = Number(value?.text() ?? 0);
  if (value && !Number.isFinite(notches)) throw value.refusal(`${value.name} takes a number`);
  return notches;
}

function readAngle(value: Value | undefined): number {
  const degrees = Number(value?.text() ?? 0);
  if (!value || Math.abs(degrees) <= LARGEST_TILT) return degrees;
  throw value.refusal(
    `${value.name} takes degrees from -${LARGEST_TILT} to ${LARGEST_TILT}, not "${value.text()}"`,
  );
}

const POSES: Record<string, Tilt> = { rest: AT_REST, flat: { ...AT_REST, flat: true } };

function readTilt(value: Value): { tilt: Tilt; millis?: number } {
  if (!value.isMap) return { tilt: value.choice(POSES, 'rest, flat, or a pitch, roll and yaw') };
  const { pitch, roll, yaw, flat, duration } = value.fields([
    'pitch',
    'roll',
    'yaw',
    'flat',
    'duration',
  ]);
  const angles = { pitch: readAngle(pitch), roll: readAngle(roll), yaw: readAngle(yaw) };
  return {
    tilt: { ...angles, ...(flat?.boolean() && { flat: true }) },
    ...(duration && { millis: readMillis(duration, 'ms') }),
  };
}

export const LAB_STEPS: Record<string, StepReader> = {
  attach: (value) => ({
    type: 'attach',
    spec: readSpec(needed(soleValue(value, SPEC_FIELDS, ['grant']), value, 'a peripheral')),
    grant: value.field('grant')?.boolean(),
  }),
  detach(value) {
    const named = soleValue(value, SPEC_FIELDS);
    return { type: 'detach', spec: named && named.text() !== 'all' ? readSpec(named) : undefined };
  },
  tag(value) {
    const named = soleValue(value, SPEC_FIELDS);
    return { type: 'tag', spec: named ? readSpec(named, 'nfc') : 'virtual:ntag213' };
  },
  dock(value) {
    const kind = soleValue(value, ['kind', 'type', 'state']);
    return steps({ type: 'power', change: kind?.choice(DOCKINGS, 'desk, car or none') ?? DESK });
  },
  power: (value) => steps({ type: 'power', change: readPower(value) }),
  rotate: (value) => ({
    type: 'turn',
    turn: readTurn(soleValue(value, ['to', 'orientation', 'degrees'])),
  }),
  tilt: (value) => steps({ type: 'tilt', ...readTilt(value) }),
  kill: (value, app) => ({
    type: 'kill',
    package: value.isBare && !value.isEmpty && value.text() === 'true' ? app : appIn(value, app),
  }),
  wait(value) {
    const names = ['for', 'duration', 'timeout', 'ms', 'millis', 'seconds'];
    const time = needed(soleValue(value, names), value, 'a time, such as 500ms or 2s');
    return { type: 'wait', millis: readMillis(time, time.name === 'seconds' ? 's' : 'ms') };
  },
  dream: (value, app) =>
    steps({ type: 'dream', package: app, dream: soleValue(value, ['name'])?.text() }),
  wheel(value) {
    const fields = value.fields(['on', 'point', 'horizontal', 'vertical']);
    const point = fields.point && readPoint(fields.point);
    if (point?.isAbsolute) throw value.refusal('wheel takes a point in percentages');
    return steps({
      type: 'wheel',
      target: fields.on && readSelector(fields.on),
      at: point && { x: point.x, y: point.y },
      horizontal: readNotches(fields.horizontal),
      vertical: readNotches(fields.vertical),
    });
  },
};
