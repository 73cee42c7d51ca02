import type { DeviceInput } from '@shared/lab-protocol';
import type { InputStep } from '@shared/steps/step';
import type { BenchDevice } from '../bench/BenchDevice';
import { keyStepAt } from './keys';
import type { Party } from './Party';
import { Touch } from './Touch';
import { Wheeling } from './Wheeling';

type Input<Type> = DeviceInput & { type: Type };

/** Takes a person's input to one device, and makes steps of it on the way. */
export class Gestures {
  private touch: Touch | null = null;
  private wheeling: Wheeling | null = null;
  /** The keys that are down on other devices too. */
  private readonly held = new Map<number, Party>();
  private turns: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly device: BenchDevice,
    /** Gathers the devices for a step that begins now. */
    private readonly gather: () => Party,
  ) {}

  /** The device is asked what the input is aimed at before it gets it, as the input may change that. */
  async take(input: DeviceInput): Promise<void> {
    const time = performance.now();
    let delivery: Promise<unknown> | undefined;
    const turn = this.turns
      .then(() => this.read(input, time))
      .finally(() => void (delivery = this.device.send(input)));
    this.turns = turn.catch(() => undefined);
    await turn;
    await delivery;
  }

  /** The device has left, and the others must not be left with a finger or a key down. */
  abandon(): void {
    this.touch?.cancel();
    for (const keyCode of this.held.keys()) this.release({ type: 'key', action: 'up', keyCode });
  }

  private async read(input: DeviceInput, time: number): Promise<void> {
    if (input.type === 'hover' || input.type === 'gamepad') return;
    if (input.type === 'wheel') return this.wheel(input);
    this.wheeling?.end();
    if (input.type === 'touch') return this.finger(input, time);
    if (input.type === 'text') return this.text(input);
    return input.action === 'down' ? this.press(input) : this.release(input);
  }

  private async finger({ action, x, y, finger }: Input<'touch'>, time: number): Promise<void> {
    const { touch } = this;
    // A step has one finger, so a second ends it.
    if (finger) {
      this.touch = null;
      return touch?.cancel();
    }
    if (action === 'move') return touch?.move({ x, y }, time);
    this.touch = null;
    if (action === 'up') return touch?.lift({ x, y }, time);
    touch?.cancel();
    if (action === 'cancel') return;
    const party = this.gather();
    const aim = await this.device.send({ type: 'aim', x, y });
    if (aim) this.touch = new Touch(party, aim, { x, y }, time);
  }

  private async wheel(input: Input<'wheel'>): Promise<void> {
    if (!this.wheeling || this.wheeling.isOver) {
      const party = this.gather();
      const aim = await this.device.send({ type: 'aim', x: input.x, y: input.y });
      this.wheeling = aim && new Wheeling(party, aim, input);
    }
    this.wheeling?.turn(input);
  }

  private async text({ text }: Input<'text'>): Promise<void> {
    const party = this.gather();
    const field = (await this.device.send({ type: 'focus' }))?.field;
    const step: InputStep = { type: 'text', ...(field && { target: field }), text };
    party.finish(step, party.follow({ phase: 'whole', step }));
  }

  private async press({ keyCode, metaState, repeat }: Input<'key'>): Promise<void> {
    const party = this.held.get(keyCode) ?? this.gather();
    const focus = await this.device.send({ type: 'focus', keyCode, metaState });
    if (!focus) return;
    const step = keyStepAt(focus, keyCode, metaState);
    if (!step.target) {
      // It stays down on the others for as long as it does here, as a game needs.
      this.held.set(keyCode, party);
      const following = { phase: 'key', action: 'down', keyCode, metaState, repeat } as const;
      return party.finish(step, party.follow(following));
    }
    // The others get the key too, but what is recorded is what it types.
    const { field, character } = focus;
    const typed: InputStep | null =
      field && character ? { type: 'text', target: field, text: character } : null;
    party.finish(typed ?? step, party.follow({ phase: 'whole', step }));
  }

  private release({ keyCode, metaState }: Input<'key'>): void {
    this.held.get(keyCode)?.follow({ phase: 'key', action: 'up', keyCode, metaState });
    this.held.delete(keyCode);
  }
}
