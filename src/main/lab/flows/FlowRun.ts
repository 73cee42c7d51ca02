import type { Rotation } from '@shared/device-protocol';
import {
  focusedPlace,
  heightOf,
  pointAt,
  rootsOf,
  widthOf,
  type SurveyedWindow,
} from '@shared/steps/places';
import type { Spot, Step } from '@shared/steps/step';
import { descendants } from '@shared/views';
import type { FlowResult, RunResult } from '../run-result';
import {
  actionsOf,
  type Action,
  type Command,
  type Condition,
  type Flow,
  type LaunchAction,
  type Point,
  type Start,
  type SwipeAction,
  type TouchAction,
  type Turn,
} from './flow';
import { KEYS } from './names';
import { aimFor, select } from './select';
import { countSteps, stepsOf } from './step-count';
import { describeSelector, StepRunner, SWIPES, type Stage } from './StepRunner';

export interface FlowOutcome extends Pick<FlowResult, 'stoppedAt' | 'warnings'> {
  /** One line, where a step failed. */
  error: string | null;
  shots: NonNullable<RunResult['shots']>;
}

/** Maestro's own. */
const WAITS = { needed: 17_000, optional: 7000, loop: 500 };
const MOST_ROUNDS = 1000;
const MIDDLE = { x: 0.5, y: 0.5 };
const TEXTS_SHOWN = 12;
const LONGEST_TEXT = 60;

class Stop extends Error {
  constructor(
    readonly command: Command,
    message: string,
  ) {
    super(`${command.place}: ${command.title}: ${message}`.replace(/\s+/g, ' '));
  }
}

function describeScreen(windows: SurveyedWindow[]): string {
  const texts = windows
    .filter(({ traits }) => traits?.kind !== 'bar')
    .toReversed()
    .flatMap(({ root }) => descendants(root))
    .flatMap(({ visible, text, hint }) => (visible && (text || hint)) || []);
  const shown = texts
    .slice(0, TEXTS_SHOWN)
    .map((text) => JSON.stringify([...text].slice(0, LONGEST_TEXT).join('')));
  const more = texts.length > TEXTS_SHOWN ? ` and ${texts.length - TEXTS_SHOWN} more` : '';
  return `The screen showed ${shown.join(', ') || 'no text'}${more}`;
}

/** Whether it starts an app before it needs one on the screen. */
function startsItself({ commands }: Flow): boolean {
  const prepares = ['forceStop', 'clearData', 'permissions', 'power', 'attach', 'detach', 'turn'];
  const first = actionsOf(commands)
    .flatMap((action): { type: string }[] => (action.type === 'steps' ? action.steps : [action]))
    .find(({ type }) => type !== 'wait' && !prepares.includes(type));
  return ['launch', 'openLink', 'dream'].includes(first?.type ?? '');
}

/** One flow, on one device that has the app. */
export class FlowRun {
  private readonly runner: StepRunner;
  private readonly outcome: FlowOutcome = {
    error: null,
    stoppedAt: null,
    warnings: [],
    shots: [],
  };
  private held: Rotation;
  private tag: string | null = null;
  /** The tags of `--attach`, which wait for the app. */
  private readonly tagsToPresent: string[];

  /** @param start Starts what the command line named, or else the launcher activity. */
  constructor(
    private readonly stage: Stage,
    private readonly start: Start,
    private readonly keepsPictures: boolean,
  ) {
    this.runner = new StepRunner(stage);
    this.held = stage.setup.rotation;
    this.tagsToPresent = [...(stage.peripherals?.presentable ?? [])];
  }

  async run(flow: Flow): Promise<FlowOutcome> {
    const { outcome, stage } = this;
    const end = stage.log.next + countSteps([...flow.commands, ...flow.closing]);
    if (!startsItself(flow)) {
      outcome.error = await this.begin(this.start);
      if (outcome.error === null) await this.runner.settle();
    }
    for (const commands of outcome.error === null ? [flow.commands, flow.closing] : []) {
      if (stage.hasStopped()) break;
      await this.runAll(commands).catch((error: unknown) => {
        if (!(error instanceof Stop)) throw error;
        outcome.error ??= error.message;
        outcome.stoppedAt ??= error.command.place;
      });
    }
    stage.log.next = Math.max(stage.log.next, end + 1);
    return outcome;
  }

  private async runAll(commands: Command[]): Promise<void> {
    const { stage } = this;
    for (const command of commands) {
      const end = stage.log.next + stepsOf(command.action);
      try {
        const failure = await this.perform(command.action, command);
        if (failure !== null)
          throw new Stop(command, `${failure}. ${describeScreen(await this.runner.look())}`);
        if (stage.hasStopped()) throw new Stop(command, 'the app stopped');
      } catch (error) {
        if (!(error instanceof Stop) || !command.optional || stage.hasStopped()) throw error;
        this.outcome.warnings.push(error.message);
      }
      stage.log.next = Math.max(stage.log.next, end);
    }
  }

  /** Gives why it failed, or null. */
  private async perform(action: Action, command: Command): Promise<string | null> {
    const { runner, stage } = this;
    switch (action.type) {
      case 'group':
        if (await this.holds(action.when, WAITS.optional)) await this.runAll(action.commands);
        return null;
      case 'repeat':
        for (let round = 0; round < (action.times ?? Infinity); round++) {
          if (!(await this.holds(action.while, WAITS.loop))) break;
          if (action.times === undefined && round === MOST_ROUNDS)
            return `its condition still holds after ${MOST_ROUNDS} rounds`;
          await this.runAll(action.commands);
        }
        return null;
      case 'retry':
        for (let left = action.retries; ; left--) {
          try {
            await this.runAll(action.commands);
            return null;
          } catch (error) {
            if (!(error instanceof Stop) || left === 0 || stage.hasStopped()) throw error;
          }
        }
      case 'screenshot':
        if (this.keepsPictures) {
          const png = await stage.device.send({ type: 'screenshot' });
          this.outcome.shots.push({ name: action.name, png });
        }
        return null;
      default: {
        const failure = await this.act(action, command.optional ? WAITS.optional : WAITS.needed);
        const onlyLooks = ['expect', 'wait', 'stillness', 'search'].includes(action.type);
        await runner.settle(onlyLooks || failure !== null ? 0 : command.settleMillis);
        return failure;
      }
    }
  }

  private async act(
    action: Exclude<Action, { commands: Command[] } | { type: 'screenshot' }>,
    patience: number,
  ): Promise<string | null> {
    const { runner, stage } = this;
    switch (action.type) {
      case 'steps':
        return this.takeAll(action.steps);
      case 'launch':
        return this.launch(action);
      case 'touch':
        return this.touch(action, patience);
      case 'swipe':
        return this.swipe(action, patience);
      case 'search':
        return runner.search(action);
      case 'expect':
        await runner.comeTrue(action.expectations, action.timeoutMillis ?? patience);
        return this.takeAll(action.expectations.map((each) => ({ type: 'expect', ...each })));
      case 'erase': {
        const text = focusedPlace(rootsOf(await runner.look()))?.view.text;
        const length = Math.min(action.count, text?.length ?? action.count);
        return this.takeAll(Array(length).fill({ type: 'key', keyCode: KEYS.Backspace }));
      }
      case 'kill':
        // The system kills only what is in the background, where activities have saved their state.
        if (stage.status()?.foreground?.startsWith(`${action.package}/`)) {
          await runner.take({ type: 'key', keyCode: KEYS.Home });
          await runner.settle();
        }
        return runner.take(action);
      case 'turn':
        return runner.take({ type: 'rotate', rotation: this.turn(action.turn) });
      case 'attach':
        return runner.take({ ...action, type: 'attach' });
      case 'tag':
        return this.present(action.spec);
      case 'detach': {
        const specs = (stage.peripherals?.attached() ?? []).filter(
          (spec) => !action.spec || spec === action.spec || spec.startsWith(`${action.spec},as=`),
        );
        if (specs.length === 0) return `${action.spec ?? 'a peripheral'} is not attached`;
        return this.takeAll(specs.map((spec) => ({ type: 'detach', spec })));
      }
      case 'wait':
        await stage.pass(action.millis);
        return null;
      case 'stillness':
        await runner.settle(action.timeoutMillis);
        return null;
    }
  }

  private async takeAll(steps: Step[]): Promise<string | null> {
    for (const step of steps) {
      const missed = await this.runner.take(step, { waitMillis: WAITS.optional });
      if (missed !== null) return missed;
    }
    return null;
  }

  private async holds(condition: Condition | undefined, millis: number): Promise<boolean> {
    if (!condition) return true;
    return condition.isPossible && this.runner.comeTrue(condition.expectations, millis);
  }

  private async launch(action: LaunchAction): Promise<string | null> {
    const { package: name, granted, extras } = action;
    if (action.clearState) await this.runner.take({ type: 'clearData', package: name });
    else if (action.stopFirst) await this.runner.take({ type: 'forceStop', package: name });
    if (Object.keys(granted).length > 0)
      await this.runner.take({ type: 'permissions', package: name, granted });
    const isUsual = name === this.start.package && action.activity === undefined;
    const start = isUsual ? this.start : ({ type: 'launch', package: name } as const);
    if (start.type === 'dream') return this.begin(start);
    return this.begin({
      ...start,
      ...(action.activity !== undefined && { activity: action.activity }),
      ...(extras && { extras }),
    });
  }

  private async begin(start: Step): Promise<string | null> {
    const missed = await this.runner.take(start);
    for (const spec of missed === null ? this.tagsToPresent.splice(0) : []) {
      await this.runner.settle();
      await this.present(spec);
    }
    return missed;
  }

  /** A tag stays against the device until the next one comes, so that an app can write to it. */
  private async present(spec: string): Promise<string | null> {
    if (this.tag !== null && this.stage.peripherals?.attached().includes(this.tag)) {
      await this.runner.take({ type: 'detach', spec: this.tag });
      await this.runner.settle();
    }
    this.tag = spec;
    return this.runner.take({ type: 'attach', spec });
  }

  private turn({ from, quarters }: Turn): Rotation {
    const { width, height } = this.stage.setup.profile;
    const isWide = width > height;
    const origins = {
      natural: 0,
      present: this.held,
      portrait: isWide ? 3 : 0,
      landscape: isWide ? 0 : 1,
    };
    return (this.held = ((origins[from] + quarters) % 4) as Rotation);
  }

  private async touch(action: TouchAction, patience: number): Promise<string | null> {
    const { runner } = this;
    const { gesture: type, target: selector, point } = action;
    const aim = selector && (await runner.waitFor((now) => aimFor(now, selector), patience));
    if (selector && !aim) {
      const isCovered = select(await runner.look(), selector) !== undefined;
      const cause = isCovered ? 'is behind another window' : 'was not found';
      return runner.miss({ type, target: selector }, `${describeSelector(selector)} ${cause}`);
    }
    const bounds = aim?.place.view.bounds;
    const area = bounds ? { width: widthOf(bounds), height: heightOf(bounds) } : runner.screen;
    const at = point && this.spot(point, area);
    if (at && (at.x > 1 || at.y > 1))
      return `the point is outside ${area.width}×${area.height} pixels`;
    const step: Step = { type, ...(aim && { target: aim.target }), ...(at && { at }) };
    const before = action.retryIfNoChange ? JSON.stringify(await runner.look()) : null;
    // Later taps fall where the first did, though it may have changed the view's text.
    const again: Step = bounds ? { type, at: this.onScreen(pointAt(bounds, at ?? MIDDLE)) } : step;
    for (let count = 0; count < action.times; count++) {
      if (count > 0) await this.stage.pass(action.delayMillis);
      const missed = await runner.take(count > 0 ? again : step);
      if (missed !== null) return missed;
    }
    if (before === null) return null;
    await runner.settle();
    return before === JSON.stringify(await runner.look()) ? runner.take(step) : null;
  }

  private async swipe(action: SwipeAction, patience: number): Promise<string | null> {
    const { runner } = this;
    const { type, millis } = action;
    if ('start' in action) {
      const [from, to] = [action.start, action.end].map((each) => this.spot(each, runner.screen));
      return runner.take({ type, from, to, millis });
    }
    const { target, direction } = action;
    const usual = SWIPES[direction];
    if (!target) return runner.take({ type, ...usual, millis });
    const seen = (await runner.waitFor((now) => aimFor(now, target), patience))?.place.seen;
    if (!seen) {
      const missed = `${describeSelector(target)} was not found`;
      return runner.miss({ type, target, ...usual, millis }, missed);
    }
    const from = this.onScreen(pointAt(seen, MIDDLE));
    const to =
      usual.from.x === usual.to.x ? { ...from, y: usual.to.y } : { ...from, x: usual.to.x };
    return runner.take({ type, from, to, millis });
  }

  private onScreen(pixel: Spot): Spot {
    return this.spot({ ...pixel, isAbsolute: true }, this.runner.screen);
  }

  private spot({ x, y, isAbsolute }: Point, area: { width: number; height: number }): Spot {
    return isAbsolute ? { x: x / area.width, y: y / area.height } : { x, y };
  }
}
