/** Writes what was done to a recorded device as a flow. */
import { stringify } from 'yaml';
import type { AppInfo, WindowNode } from '@shared/device-protocol';
import type { SessionRecord } from '@shared/session/records';
import { describeStep } from '@shared/steps/describe';
import type { Session } from '@shared/session/session';
import { pointAt, spotIn, type Bounds } from '@shared/steps/places';
import type { InputStep, Spot, Step, ViewSelector, ViewTarget } from '@shared/steps/step';
import type { RecordedLink } from '../../peripherals/recorded/recorded-links';
import { InputError } from '../InputError';
import { busiestDevice, recordedBoots, type Deed } from '../retarget/recorded-boots';
import { KEYS } from './names';
import { locatePrint } from './print-selector';

type Fields = Record<string, unknown>;
type Entry = string | Fields;

const MIDDLE = { x: 0.5, y: 0.5 };
/** A shorter pause is a person's, and a step that waits for its view covers a longer one too. */
const PAUSES = { shortest: 1500, covered: 10_000 };

const DOUBLE_TAP = { millis: 300, share: 0.02 };

const percent = (share: number) => `${Math.min(100, Math.max(0, Math.round(share * 100)))}%`;
const pointText = ({ x, y }: Spot) => `${percent(x)}, ${percent(y)}`;

/** A step with nothing to say is its bare name. */
function entry(name: string, fields: Fields = {}): Entry {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return given.length > 0 ? { [name]: Object.fromEntries(given) } : name;
}

function selectorFields(selector: ViewSelector): Fields {
  const written = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(written);
    return typeof value === 'object' ? shortest(selectorFields(value as ViewSelector)) : value;
  };
  return Object.fromEntries(
    Object.entries(selector)
      .filter(([name, value]) => name !== 'kind' && value !== undefined)
      .map(([name, value]) => [name, written(value)]),
  );
}

const shortest = (fields: Fields): unknown =>
  Object.keys(fields).join() === 'text' ? fields.text : fields;

/** Keeps an app's `${…}` from being read as a variable. */
function unvaried(_key: unknown, value: unknown): unknown {
  return typeof value === 'string' ? value.replaceAll('${', () => '\\${') : value;
}

class FlowWriter {
  readonly entries: Entry[] = [];
  /** Steps that a flow has no command for, in words. */
  readonly leftOut: string[] = [];
  windows: WindowNode[] = [];
  /** In pixels, as it is turned now. */
  screen: Bounds = { left: 0, top: 0, right: 1, bottom: 1 };
  apps: AppInfo[] = [];
  private isGranted = false;
  private hasStarted = false;
  private hasLaunched = false;
  private lastTime = 0;
  private lastTap: { time: number; at: Spot } | undefined;

  constructor(private readonly app: string) {}

  add(deed: Deed): void {
    if (deed.type === 'command' && deed.command.type === 'install')
      this.isGranted = deed.command.grant ?? false;
    if (deed.type === 'step' && deed.missed === null) this.step(deed);
    if (deed.type !== 'connect' && deed.type !== 'disconnect') return;
    // Another device cannot be named in a flow.
    if (deed.link.spec.startsWith('link:')) return;
    this.pause(deed.time, false);
    this.entries.push(this.linkEntry(deed.link, deed.type === 'connect'));
  }

  pause(time: number, isCovered: boolean): void {
    const millis = time - this.lastTime;
    if (this.hasStarted && millis >= (isCovered ? PAUSES.covered : PAUSES.shortest))
      this.entries.push({ wait: `${Math.round(millis / 100) / 10}s` });
    this.lastTime = time;
  }

  private linkEntry({ spec, info }: RecordedLink, isAttached: boolean): Entry {
    if (!isAttached) return { detach: spec };
    if (info.bus === 'nfc') return { tag: spec };
    const face = 'face' in info.description ? info.description.face : 'usb';
    const named = face === 'usb' ? spec : `${spec},as=${face}`;
    return { attach: info.granted ? { spec: named, grant: true } : named };
  }

  private step(record: SessionRecord<'step'>): void {
    const { step, time } = record;
    // The traffic tells of these, and of those that were no steps.
    if (step.type === 'attach' || step.type === 'detach') return;
    if (step.type === 'configure') return void this.leftOut.push(describeStep(step));
    this.pause(time, 'target' in step && step.type !== 'swipe' && step.type !== 'wheel');
    if (['launch', 'dream', 'openLink'].includes(step.type)) this.hasStarted = true;
    this.entries.push(this.doubleTap(record) ?? this.entryOf(step, record));
    this.hasLaunched ||= step.type === 'launch';
  }

  /** Two steps of a flow are too far apart to make one. */
  private doubleTap({ step, time, fell }: SessionRecord<'step'>): Entry | null {
    const first = this.lastTap;
    const second = (this.lastTap = step.type === 'tap' && fell ? { time, at: fell.at } : undefined);
    if (!first || !second || second.time - first.time > DOUBLE_TAP.millis) return null;
    const apart = Math.hypot(first.at.x - second.at.x, first.at.y - second.at.y);
    const tapped = apart > DOUBLE_TAP.share ? undefined : this.takeBack('tapOn');
    return tapped === undefined ? null : { doubleTapOn: tapped };
  }

  private entryOf(
    step: Exclude<Step, { type: 'configure' }>,
    record: SessionRecord<'step'>,
  ): Entry {
    const appId = 'package' in step && step.package !== this.app ? step.package : undefined;
    switch (step.type) {
      case 'launch': {
        const usual = this.apps.find((app) => app.package === step.package)?.launcherActivity;
        return entry('launchApp', {
          appId,
          activity: step.activity === usual ? undefined : step.activity,
          clearState: step.clearState,
          stopApp: this.hasLaunched ? false : undefined,
          permissions: this.isGranted ? undefined : {},
          arguments: step.extras,
        });
      }
      case 'dream':
        return entry('dream', { name: step.dream });
      case 'openLink':
        return { openLink: step.url };
      case 'permissions': {
        const answers = Object.entries(step.granted).map(([name, is]) => [
          name,
          is ? 'allow' : 'deny',
        ]);
        return entry('setPermissions', { appId, permissions: Object.fromEntries(answers) });
      }
      case 'forceStop':
        return entry('stopApp', { appId });
      case 'kill':
        return entry('killApp', { appId });
      case 'clearData':
        return entry('clearState', { appId });
      case 'rotate':
        return { rotate: step.rotation * 90 };
      case 'tilt':
        return {
          tilt: { ...step.tilt, ...(step.millis !== undefined && { duration: step.millis }) },
        };
      case 'power':
        return Object.keys(step.change).join() === 'dock'
          ? { ...step.change }
          : { power: step.change };
      case 'expect': {
        const element = shortest(selectorFields(step.target));
        if (!step.scroll) return { [step.visible ? 'assertVisible' : 'assertNotVisible']: element };
        return { scrollUntilVisible: { element, direction: step.scroll.toUpperCase() } };
      }
      case 'attach':
      case 'detach':
        return { [step.type]: step.spec };
      default:
        // A flow starts its app unless it says how, and this device began at the launcher.
        if (!this.hasStarted) this.entries.push({ pressKey: 'Home' });
        this.hasStarted = true;
        return this.inputEntry(step, record);
    }
  }

  private inputEntry(step: InputStep, { fell }: SessionRecord<'step'>): Entry {
    switch (step.type) {
      case 'tap':
      case 'longPress':
        return { [step.type === 'tap' ? 'tapOn' : 'longPressOn']: this.touched(step, fell?.at) };
      case 'swipe':
        return entry('swipe', {
          start: pointText(fell?.at ?? this.onScreen(step.target, step.from)),
          end: pointText(fell?.to ?? this.onScreen(step.target, step.to)),
          duration: Math.round(step.millis),
        });
      case 'wheel':
        return entry('wheel', {
          point: pointText(fell?.at ?? this.onScreen(step.target, step.at ?? MIDDLE)),
          horizontal: step.horizontal || undefined,
          vertical: step.vertical || undefined,
        });
      case 'text':
        return { inputText: String(this.takeBack('inputText') ?? '') + step.text };
      case 'key': {
        const { keyCode, metaState } = step;
        const key = Object.keys(KEYS).find((name) => KEYS[name] === keyCode) ?? keyCode;
        if (metaState) return { pressKey: { key, metaState } };
        if (key === 'Backspace') return { eraseText: Number(this.takeBack('eraseText') ?? 0) + 1 };
        return key === 'Back' ? 'back' : { pressKey: key };
      }
    }
  }

  /** Removes the last step if it has this name, and gives its value. */
  private takeBack(name: string): unknown {
    const last = this.entries.at(-1);
    if (typeof last !== 'object' || !(name in last)) return undefined;
    this.entries.pop();
    return last[name];
  }

  private touched({ target, at }: { target?: ViewTarget; at?: Spot }, fell?: Spot): unknown {
    const point = at && pointText(at);
    if (target?.kind === 'query')
      return shortest({ ...selectorFields(target), ...(at && { point }) });
    const found = target && locatePrint(target, this.windows, fell && pointAt(this.screen, fell));
    if (!target || !found?.query)
      return { point: pointText(fell ?? this.onScreen(target, at ?? MIDDLE)) };
    const fields = selectorFields(found.query);
    if (!found.place && target.row) {
      const element = shortest(fields);
      this.entries.push({ scrollUntilVisible: { element, optional: true } });
    }
    // Where a finger falls matters on a slider or a canvas, and not on a label.
    const isSurface = found.isExact && found.place?.view.text === null && !target.name;
    return shortest({ ...fields, ...(at && isSurface && { point }) });
  }

  private onScreen(target: ViewTarget | undefined, spot: Spot): Spot {
    const place = target?.kind === 'print' ? locatePrint(target, this.windows).place : null;
    return place ? spotIn(this.screen, pointAt(place.view.bounds, spot)) : spot;
  }
}

/** @param deviceId The device that took the most steps, where none is given. */
export function sessionAsFlow(session: Session, deviceId?: number): string {
  const device =
    session.summary.devices.find(({ id }) => id === deviceId) ?? busiestDevice(session);
  const boots = recordedBoots(session, device);
  const deeds = boots.flatMap((boot) => boot.deeds);
  const statuses = [...session.records({ types: ['status'], device: device.id })];
  const started = deeds.flatMap((deed) =>
    deed.type === 'step' && 'package' in deed.step ? deed.step.package : [],
  );
  const app = started.at(0) ?? statuses.at(-1)?.status.apps.at(-1)?.package;
  if (app === undefined) throw new InputError(`${device.name} has no app to write a flow for`);

  const writer = new FlowWriter(app);
  const views = session.records({ types: ['views'], device: device.id })[Symbol.iterator]();
  const rotation = boots.at(0)?.boot.setup.rotation;
  if (rotation) writer.entries.push({ rotate: rotation * 90 });
  writer.apps = statuses.flatMap(({ status }) => status.apps);
  let known = 0;
  for (const deed of deeds) {
    if (deed.type === 'look') writer.windows = views.next().value?.windows ?? [];
    while (statuses.at(known + 1) && statuses[known + 1].time <= deed.time) known++;
    const turns = statuses.at(known)?.status.rotation ?? 0;
    const { width, height } = device.profile;
    const [right, bottom] = turns % 2 === 0 ? [width, height] : [height, width];
    writer.screen = { left: 0, top: 0, right, bottom };
    writer.add(deed);
  }
  writer.pause(boots.at(-1)?.end ?? 0, false);

  // Maestro reads YAML 1.1, in which a bare "on" or "no" is not text.
  const options = {
    version: '1.1',
    lineWidth: 0,
    blockQuote: false,
    aliasDuplicateObjects: false,
  } as const;
  const steps = writer.entries.length > 0 ? writer.entries : ['launchApp'];
  const notes = writer.leftOut.map(
    (words) => `# Left out, as only a device's profile can say it: ${words.replace(/\s+/g, ' ')}\n`,
  );
  return `${notes.join('')}${stringify({ appId: app }, options)}---\n${stringify(steps, unvaried, options)}`;
}
