import type { DeviceCommand, DeviceSetup, DeviceStatus } from '@shared/device-protocol';
import { describeTarget } from '@shared/steps/describe';
import { heightOf, widthOf, type Place, type SurveyedWindow } from '@shared/steps/places';
import type { Seeking, StepOutcome } from '@shared/steps/protocol';
import type { Spot, Step, ViewSelector } from '@shared/steps/step';
import type { DeviceHandle } from '../DeviceHandle';
import type { DevicePeripherals } from '../peripherals/RunPeripherals';
import type { StepLog } from '../StepLog';
import type { Direction, Expectation, SearchAction } from './flow';
import { RELATIONS, select } from './select';

/** A device with no window, and what is around it. */
export interface Stage {
  device: DeviceHandle;
  setup: DeviceSetup;
  log: StepLog;
  peripherals?: DevicePeripherals;
  /** Lets device time pass. */
  pass(millis: number): Promise<unknown>;
  status(): DeviceStatus | undefined;
  /** Whether the app has crashed or met a gap, so that waiting is of no use. */
  hasStopped(): boolean;
}

/** An app that never stops drawing gets this long, which is less than a toast lasts. */
const SETTLING_MILLIS = 1000;
const POLL_MILLIS = 100;

export const SWIPES: Record<Direction, { from: Spot; to: Spot }> = {
  up: { from: { x: 0.5, y: 0.5 }, to: { x: 0.5, y: 0.1 } },
  down: { from: { x: 0.5, y: 0.2 }, to: { x: 0.5, y: 0.9 } },
  left: { from: { x: 0.9, y: 0.5 }, to: { x: 0.1, y: 0.5 } },
  right: { from: { x: 0.1, y: 0.5 }, to: { x: 0.9, y: 0.5 } },
};

/** Where a finger goes from the middle of the screen, to show what lies in a direction. */
const REVEALING: Record<Direction, Spot> = {
  down: { x: 0, y: -1 },
  up: { x: 0, y: 1 },
  right: { x: -1, y: 0 },
  left: { x: 1, y: 0 },
};

export function describeSelector(selector: ViewSelector): string {
  const relations = RELATIONS.flatMap((name) =>
    selector[name] ? `${name} ${describeSelector(selector[name])}` : [],
  );
  const held = selector.containsDescendants?.map(describeSelector).join(', ');
  return [describeTarget(selector), ...relations, ...(held ? [`around ${held}`] : [])].join(' ');
}

const unmet = ({ target, visible }: Expectation) =>
  `${describeSelector(target)} is ${visible ? 'not' : 'still'} visible`;

function shareSeen({ view: { bounds }, seen }: Place): number {
  return seen ? (widthOf(seen) * heightOf(seen)) / (widthOf(bounds) * heightOf(bounds) || 1) : 0;
}

/** Takes steps on a headless device, and records them. Methods give why they failed, or null. */
export class StepRunner {
  constructor(private readonly stage: Stage) {}

  /** In pixels, as it is turned now. */
  get screen(): { width: number; height: number } {
    const { width, height } = this.stage.setup.profile;
    const rotation = this.stage.status()?.rotation ?? this.stage.setup.rotation;
    return rotation % 2 === 0 ? { width, height } : { width: height, height: width };
  }

  take(step: Step, seeking: Seeking = {}): Promise<string | null> {
    return this.stage.log.take(this.stage.device, step, () => this.perform(step, seeking));
  }

  /** Records a step that cannot be taken. */
  miss(step: Step, missed: string): Promise<string | null> {
    return this.stage.log.take(this.stage.device, step, async () => ({ missed }));
  }

  async settle(longestMillis = SETTLING_MILLIS): Promise<void> {
    const { device, log } = this.stage;
    log.saw(device, await device.send({ type: 'settle', longestMillis }));
  }

  look(): Promise<SurveyedWindow[]> {
    return this.stage.device.send({ type: 'survey' });
  }

  /** Looks again and again, until `find` gives something or the time is up. */
  async waitFor<Found>(
    find: (windows: SurveyedWindow[]) => Found | undefined | false,
    millis: number,
  ): Promise<Found | undefined> {
    for (let waited = 0; ;) {
      const found = find(await this.look());
      if (found) return found;
      if (waited >= millis || this.stage.hasStopped()) return undefined;
      // What has not come soon is looked for less often.
      const pause = Math.min(millis - waited, Math.max(POLL_MILLIS, Math.min(waited / 20, 1000)));
      await this.stage.pass(pause);
      waited += pause;
    }
  }

  async comeTrue(expectations: Expectation[], millis: number): Promise<boolean> {
    const holdIn = (windows: SurveyedWindow[]) =>
      expectations.every(({ target, visible }) => visible === Boolean(select(windows, target)));
    return (await this.waitFor(holdIn, millis)) ?? false;
  }

  /** Swipes until the view shows. The swipes are not steps, as each screen needs its own number. */
  async search(search: Omit<SearchAction, 'type'>): Promise<string | null> {
    const { target, direction, swipeMillis, share, toCenter } = search;
    const step = { type: 'expect', target, visible: true, scroll: direction } as const;
    let before = '';
    for (let spent = 0; !this.stage.hasStopped(); spent += swipeMillis) {
      const windows = await this.look();
      const place = select(windows, target);
      const now = JSON.stringify(place?.view.bounds ?? windows);
      const isOver = spent >= search.timeoutMillis;
      const reach = place ? this.wayToCenter(place, direction) : 0.3;
      const isShown = place && shareSeen(place) >= share && !(toCenter && reach > 0.1);
      // A view at the end of its list, or larger than the screen, comes no further.
      if (isShown || (place && (now === before || isOver || reach <= 0))) return this.take(step);
      if (isOver) break;
      if (now === before) await this.stage.pass(swipeMillis);
      else await this.drag(direction, Math.min(0.3, Math.max(0.1, reach)), swipeMillis);
      before = now;
    }
    return this.miss(step, `${describeSelector(target)} did not come into sight`);
  }

  /** How far beyond the middle of the screen a view is, as a share of the screen. */
  private wayToCenter({ view: { bounds } }: Place, direction: Direction): number {
    const { width, height } = this.screen;
    const { x, y } = REVEALING[direction];
    const across = (bounds.left + bounds.right) / 2 / width - 0.5;
    const down = (bounds.top + bounds.bottom) / 2 / height - 0.5;
    return -(x * across + y * down);
  }

  private async drag(direction: Direction, reach: number, millis: number): Promise<void> {
    const { x, y } = REVEALING[direction];
    // A pager turns only for a drag of more than half its width.
    const half = x === 0 ? reach / 2 : reach;
    const from = { x: 0.5 - x * half, y: 0.55 - y * half };
    const to = { x: 0.5 + x * half, y: 0.55 + y * half };
    await this.stage.device.send({ type: 'step', step: { type: 'swipe', from, to, millis } });
    await this.stage.device.send({ type: 'settle', longestMillis: SETTLING_MILLIS });
  }

  private async perform(step: Step, seeking: Seeking): Promise<StepOutcome> {
    switch (step.type) {
      case 'tap':
      case 'longPress':
      case 'swipe':
      case 'wheel':
      case 'text':
      case 'key':
        return this.stage.device.send({ type: 'step', step, ...seeking });
      default:
        return { missed: await this.arrange(step) };
    }
  }

  private async arrange(step: Step): Promise<string | null> {
    const { device, peripherals } = this.stage;
    switch (step.type) {
      case 'launch': {
        const { clearState, ...launch } = step;
        if (clearState) await device.send({ type: 'clearData', package: step.package });
        return (await device.send(launch)).error;
      }
      case 'dream':
        return (await device.send({ ...step, type: 'startDream' })).error;
      case 'openLink':
        return device.send(step);
      case 'permissions':
        return device.send({ ...step, type: 'setPermissions' });
      case 'forceStop':
      case 'clearData':
      case 'configure':
      case 'rotate':
      case 'tilt':
      case 'power':
        await device.send(step as DeviceCommand);
        return null;
      case 'kill':
        for (const { pid, package: owner } of (await device.send({ type: 'processes' })).processes)
          if (owner === step.package) await device.send({ type: 'killProcess', pid });
        return null;
      case 'attach':
        peripherals?.attach(step.spec, step.grant);
        return null;
      case 'detach':
        peripherals?.detach(step.spec);
        return null;
      case 'expect':
        return (await this.comeTrue([step], 0)) ? null : unmet(step);
      default:
        return `This Dreamlab does not know the step ${step.type}`;
    }
  }
}
