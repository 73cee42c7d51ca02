/** Steps and their targets in words. */
import { describeTilt } from '../tilt';
import type { PowerChange } from '../power-protocol';
import { entryName } from './query';
import type { Spot, Step, ViewRole, ViewTarget } from './step';

const LONGEST_QUOTE = 40;

const KEY_NAMES: Record<number, string> = {
  3: 'Home',
  4: 'Back',
  19: 'Up',
  20: 'Down',
  21: 'Left',
  22: 'Right',
  23: 'Centre',
  24: 'Volume up',
  25: 'Volume down',
  26: 'Power',
  61: 'Tab',
  62: 'Space',
  66: 'Enter',
  67: 'Backspace',
  82: 'Menu',
  84: 'Search',
  92: 'Page up',
  93: 'Page down',
  111: 'Escape',
  112: 'Delete',
  122: 'Line start',
  123: 'Line end',
  187: 'Recent apps',
};

const ROLE_NAMES: Partial<Record<ViewRole, string>> = {
  overflow: 'the overflow button',
  outside: 'outside the dialog',
  dialog: 'the dialog',
};

const MODIFIERS = [
  [0x1000, 'Ctrl+'],
  [0x2, 'Alt+'],
  [0x1, 'Shift+'],
] as const;

function quoted(text: string): string {
  const letters = [...text.replace(/\s/g, ' ')];
  const cut = letters.length > LONGEST_QUOTE ? '…' : '';
  return `"${letters.slice(0, LONGEST_QUOTE).join('')}${cut}"`;
}

function keyName(keyCode: number, metaState = 0): string {
  const modifiers = MODIFIERS.map(([bit, name]) => (metaState & bit ? name : '')).join('');
  if (keyCode >= 7 && keyCode <= 16) return modifiers + (keyCode - 7);
  if (keyCode >= 29 && keyCode <= 54) return modifiers + String.fromCharCode(keyCode + 36);
  return modifiers + (KEY_NAMES[keyCode] ?? `key ${keyCode}`);
}

export function describeTarget(target: ViewTarget): string {
  if (target.kind === 'query') {
    const states = (['enabled', 'checked', 'focused', 'selected'] as const).flatMap((state) =>
      target[state] === undefined ? [] : target[state] ? state : `not ${state}`,
    );
    if (target.index !== undefined) states.push(`index ${target.index}`);
    const names = [
      target.text !== undefined && quoted(target.text),
      target.id !== undefined && `#${target.id}`,
    ];
    const name = names.filter(Boolean).join(' ') || 'a view';
    return states.length > 0 ? `${name} (${states.join(', ')})` : name;
  }
  const { role, row, id, className } = target;
  const byRole = role && ROLE_NAMES[role];
  if (byRole) return byRole;
  const words = target.name ?? (target.text || target.description);
  const own = words
    ? quoted(words)
    : id
      ? `#${entryName(id)}`
      : `the ${className.replace(/.*[.$]/, '')}`;
  if (!row) return own;
  const item = row.words.length > 0 ? quoted(row.words[0]) : `row ${(row.position ?? 0) + 1}`;
  return row.path.length === 0 || own === item ? item : `${own} in ${item}`;
}

function direction(x: number, y: number): string {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 'right' : 'left';
  return y > 0 ? 'down' : 'up';
}

function where(target?: ViewTarget, { x, y }: Spot = { x: 0.5, y: 0.5 }): string {
  return target ? describeTarget(target) : `at ${Math.round(x * 100)}%, ${Math.round(y * 100)}%`;
}

function describePower({ action, ...choices }: PowerChange): string {
  const actions = { idle: 'Go idle', wake: 'Wake', button: 'Press the power button' };
  const names: Record<string, string> = {
    level: 'battery',
    timeoutMillis: 'time-out (ms)',
    dreamWhen: 'dreaming',
  };
  const set = Object.entries(choices).map(([key, value]) => `${names[key] ?? key} to ${value}`);
  const parts = [set.length > 0 && `Set ${set.join(', ')}`, action && actions[action]];
  return parts.filter(Boolean).join('. ') || 'Leave the power as it is';
}

export function describeStep(step: Step): string {
  const inside = (target?: ViewTarget) => (target ? ` in ${describeTarget(target)}` : '');
  switch (step.type) {
    case 'tap':
      return `Tap ${where(step.target, step.at)}`;
    case 'longPress':
      return `Long-press ${where(step.target, step.at)}`;
    case 'swipe':
      return `Swipe ${direction(step.to.x - step.from.x, step.to.y - step.from.y)}${inside(step.target)}`;
    case 'wheel':
      return `Scroll ${direction(step.horizontal, -step.vertical)}${inside(step.target)}`;
    case 'text':
      return `Type ${quoted(step.text)}${inside(step.target)}`;
    case 'key':
      return `Press ${keyName(step.keyCode, step.metaState)}`;
    case 'launch':
      return `Launch ${step.activity ?? step.package}`;
    case 'dream':
      return `Start the dream ${step.dream ?? `of ${step.package}`}`;
    case 'forceStop':
      return `Force-stop ${step.package}`;
    case 'kill':
      return `Kill ${step.package}`;
    case 'clearData':
      return `Clear the data of ${step.package}`;
    case 'rotate':
      return `Rotate to ${step.rotation * 90}°`;
    case 'tilt':
      return describeTilt(step.tilt);
    case 'configure': {
      const { locale, fontScale, density } = step.settings;
      const changes = [
        locale && `the language to ${locale}`,
        fontScale && `the font scale to ${fontScale}`,
        density && `the density to ${density} dpi`,
      ];
      return `Set ${changes.filter(Boolean).join(' and ')}`;
    }
    case 'power':
      return describePower(step.change);
    case 'attach':
      return `Attach ${step.spec}`;
    case 'detach':
      return `Detach ${step.spec}`;
    case 'openLink':
      return `Open ${step.url}`;
    case 'permissions':
      return `Set the permissions of ${step.package}`;
    case 'expect':
      return `Expect ${step.visible ? '' : 'no '}${describeTarget(step.target)}`;
    default:
      // A session from a later version may hold one.
      return `Take the step "${(step as { type: string }).type}"`;
  }
}
