/** Plugs the desk's gamepads into the selected device. */
import { GAMEPAD_AXES, GAMEPAD_BUTTONS, type DeskGamepad } from '@shared/peripherals/input';
import { selectedDevice, useBench } from '../lab/bench-store';
import { sendInput } from './send-input';

/** Faster than frames, so that apps get a history. The Gamepad API has no event for a move. */
const POLL_MILLIS = 8;
/** Where Chromium, and where Firefox, put the USB ids in a gamepad's name. */
const IDS = [/ \([^()]*Vendor: (\w{4}) Product: (\w{4})\)$/, /^([0-9a-f]{1,4})-([0-9a-f]{1,4})-/];

/** What each gamepad last told which device. */
const sent = new Map<number, { device: number; gamepad: DeskGamepad; summary: string }>();
let timer: number | undefined;

function read({ index, id, axes, buttons }: Gamepad): DeskGamepad {
  const found = IDS.map((pattern) => pattern.exec(id)).find((match) => match !== null);
  const controls = [
    ...GAMEPAD_AXES.map((name, at) => [name, axes.at(at) ?? 0] as const),
    ...GAMEPAD_BUTTONS.map((name, at) => [name, buttons.at(at)?.value ?? 0] as const),
  ];
  const moved = controls
    .filter(([, value]) => value)
    .map(([name, value]) => [name, Math.max(-1, Math.min(1, value))] as const);
  return {
    index,
    name: id.replace(found?.[0] ?? '', '').slice(0, 200) || 'Gamepad',
    vendorId: parseInt(found?.[1] ?? '', 16) || 0,
    productId: parseInt(found?.[2] ?? '', 16) || 0,
    state: Object.fromEntries(moved),
  };
}

function unplug(keep: (index: number, device: number) => boolean): void {
  for (const [index, { device, gamepad }] of sent) {
    if (keep(index, device)) continue;
    sendInput(device, { type: 'gamepad', ...gamepad, state: null });
    sent.delete(index);
  }
}

function poll(): void {
  const gamepads = navigator.getGamepads().filter((each) => each !== null);
  const device = selectedDevice(useBench.getState())?.id;
  unplug((index, owner) => owner === device && gamepads.some((each) => each.index === index));
  window.clearTimeout(timer);
  if (gamepads.length > 0) timer = window.setTimeout(poll, POLL_MILLIS);
  if (device === undefined) return;
  for (const gamepad of gamepads.map(read)) {
    const summary = JSON.stringify(gamepad);
    if (sent.get(gamepad.index)?.summary === summary) continue;
    sent.set(gamepad.index, { device, gamepad, summary });
    sendInput(device, { type: 'gamepad', ...gamepad });
  }
}

export function followGamepads(): void {
  window.addEventListener('gamepadconnected', poll);
  window.addEventListener('pagehide', () => unplug(() => false));
}
