import { useState, type KeyboardEvent, type PointerEvent } from 'react';
import { GAMEPAD_BUTTONS, type GamepadState } from '@shared/peripherals/input';
import type { PeripheralProps } from '../peripheral-store';
import { control } from '../requests';

type Button = (typeof GAMEPAD_BUTTONS)[number];
interface Moving {
  state: GamepadState;
  move(changes: GamepadState): void;
}

const CAPTIONS: Partial<Record<Button, string>> = {
  select: 'Select',
  start: 'Start',
  mode: 'Mode',
  leftStick: 'L3',
  rightStick: 'R3',
  up: 'Up',
  down: 'Down',
  left: 'Left',
  right: 'Right',
};
const ARROWS: Record<string, ['X' | 'Y', number] | undefined> = {
  ArrowLeft: ['X', -1],
  ArrowRight: ['X', 1],
  ArrowUp: ['Y', -1],
  ArrowDown: ['Y', 1],
};

const clamped = (value: number) => Math.max(-1, Math.min(1, value));

function HeldButton({ button, state, move }: Moving & { button: Button }) {
  const hold = (value: number) => move({ [button]: value });
  const key = (value: number) => (event: KeyboardEvent) =>
    [' ', 'Enter'].includes(event.key) && hold(value);
  const press = ({ currentTarget, pointerId }: PointerEvent) => {
    currentTarget.setPointerCapture(pointerId);
    hold(1);
  };
  return (
    <button
      className="small"
      aria-pressed={state[button] === 1}
      onPointerDown={press}
      onLostPointerCapture={() => hold(0)}
      onKeyDown={key(1)}
      onKeyUp={key(0)}
      onBlur={() => hold(0)}
    >
      {CAPTIONS[button] ?? button.toUpperCase()}
    </button>
  );
}

/** It springs back when it is let go. */
function Stick({ side, state, move }: Moving & { side: 'left' | 'right' }) {
  const tilt = (x: number, y: number) =>
    move({ [`${side}X`]: clamped(x), [`${side}Y`]: clamped(y) });
  const follow = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent) => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    tilt((2 * (clientX - left)) / width - 1, (2 * (clientY - top)) / height - 1);
  };
  const grab = (event: PointerEvent) => {
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
  };
  const key = (amount: number) => (event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    move({ [side + arrow[0]]: amount && arrow[1] });
  };
  const [x, y] = [state[`${side}X`] ?? 0, state[`${side}Y`] ?? 0];
  return (
    <div
      className="stick"
      role="application"
      aria-label={`The ${side} stick`}
      title="Drag it, or hold the arrow keys"
      tabIndex={0}
      onPointerDown={grab}
      onPointerMove={follow}
      onLostPointerCapture={() => tilt(0, 0)}
      onKeyDown={key(1)}
      onKeyUp={key(0)}
      onBlur={() => tilt(0, 0)}
    >
      <i style={{ translate: `${x * 70}% ${y * 70}%` }} />
    </div>
  );
}

export function GamepadControls({ peripheral: { spec } }: PeripheralProps) {
  const [state, setState] = useState<GamepadState>({});
  const move = (changes: GamepadState) => {
    const names = Object.keys(changes) as (keyof GamepadState)[];
    if (names.every((name) => changes[name] === (state[name] ?? 0))) return;
    setState((before) => ({ ...before, ...changes }));
    void control(spec, { type: 'set', state: changes });
  };
  return (
    <>
      <div className="sticks">
        <Stick side="left" state={state} move={move} />
        <Stick side="right" state={state} move={move} />
      </div>
      <div className="gamepad-buttons">
        {GAMEPAD_BUTTONS.map((button) => (
          <HeldButton key={button} button={button} state={state} move={move} />
        ))}
      </div>
    </>
  );
}
