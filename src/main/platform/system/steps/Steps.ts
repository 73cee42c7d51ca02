import type { DeviceCommand } from '@shared/device-protocol';
import type { StepCommands } from '@shared/steps/protocol';
import type { System } from '../System';
import { inspectWindows } from '../windows/inspect-windows';
import { aimAt, focusOf } from './aim';
import { Follower } from './Follower';
import { StepTaker } from './StepTaker';
import { look, stillness, survey } from './survey';
import { answerOf, start, type Work } from './work';

type StepCommand = DeviceCommand<keyof StepCommands>;

const LONGEST_SETTLING = 2000;

/** These use the device's one finger, so they take turns. The rest only look. */
const ACTING = ['step', 'seek', 'follow'];
const LOOKING = ['survey', 'settle', 'aim', 'focus'];

export function isStepCommand(command: DeviceCommand): command is StepCommand {
  return ACTING.includes(command.type) || LOOKING.includes(command.type);
}

/** Carries out a device's step commands. */
export class Steps {
  private readonly taker: StepTaker;
  private readonly follower: Follower;
  /** The first is under way. */
  private readonly turns: { command: StepCommand; reply(result: unknown): void }[] = [];

  constructor(private readonly system: System) {
    this.taker = new StepTaker(system);
    this.follower = new Follower(system, this.taker);
  }

  handle(command: StepCommand, reply: (result: unknown) => void): void {
    if (!ACTING.includes(command.type)) return start(this.perform(command), reply);
    if (this.turns.push({ command, reply }) === 1) this.takeTurns();
  }

  /** A loop, as thousands of moves may have gathered behind a search. */
  private takeTurns(): void {
    while (this.turns.length > 0) {
      const [{ command, reply }] = this.turns;
      let isWaiting = false;
      let isDone = false;
      start(this.perform(command), (result) => {
        isDone = true;
        this.turns.shift();
        reply(result);
        if (isWaiting) this.takeTurns();
      });
      isWaiting = !isDone;
      if (isWaiting) return;
    }
  }

  private *perform(command: StepCommand): Work<unknown> {
    const { system, taker } = this;
    switch (command.type) {
      case 'step':
        return yield* taker.take(command.step, command);
      case 'seek': {
        const found = yield* taker.seeker.seek(command.target, command);
        return { missed: typeof found === 'string' ? found : null };
      }
      case 'follow':
        return yield* this.follower.follow(command.following);
      case 'survey':
        return yield* survey(system);
      case 'settle':
        yield* stillness(system, command.longestMillis ?? LONGEST_SETTLING);
        return yield* answerOf<unknown>(
          (answer) => inspectWindows(system, answer),
          LONGEST_SETTLING,
          [],
        );
      case 'aim':
        return aimAt(system, yield* look(system), command);
      case 'focus':
        return focusOf(yield* look(system), command.keyCode, command.metaState);
    }
  }
}
