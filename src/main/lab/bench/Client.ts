import { z } from 'zod';
import type { Comparison } from '@shared/compare/Comparison';
import { isComparisonRequest } from '@shared/compare/protocol';
import type { LogLine } from '@shared/device-protocol';
import type { FrameUpdate } from '@shared/display/frame';
import { requestSchema, type LabMessage, type LabRequest } from '@shared/lab-protocol';
import { LOG_LINES_KEPT } from '@shared/lab-wire';
import { isProfileRequest } from '@shared/profiles/protocol';
import { isExportRequest } from '@shared/session/export';
import { isPlaybackRequest } from '@shared/session/playback-protocol';
import { checkInWorker } from '../check/check-in-worker';
import { ComparisonFeed } from '../compare/ComparisonFeed';
import { WindowExport } from '../export/WindowExport';
import { hearFromHost, offerWindow, withdrawWindow, type GlHost } from '../gl/hosts';
import { InputError } from '../InputError';
import type { BenchPeripherals } from '../peripherals/BenchPeripherals';
import { TrafficFeed } from '../peripherals/TrafficFeed';
import { Playback } from '../playback/Playback';
import type { Recorder } from '../recorder/Recorder';
import type { SessionShelf } from '../playback/SessionShelf';
import { performProfileRequest } from '../profiles/profile-requests';
import { WindowReplay } from '../replay/WindowReplay';
import type { Bench } from './Bench';
import { FrameFeed } from './FrameFeed';
import { performProcessRequest } from './process-requests';
import { tiltDevice } from './tilting';
import { changeUsers } from './change-users';
import { SoundFeed } from './SoundFeed';

const LOG_DELAY = 100;

const envelopeSchema = z.object({ id: z.int().optional(), request: z.unknown() });

export function describeFailure(error: unknown): string {
  return error instanceof InputError ? error.message : `A fault in Dreamlab: ${String(error)}`;
}

function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`The request has no valid ${path.join('.') || 'form'}: ${message}`);
}

/** One window's connection to the lab: the gate for its requests, and what it watches. */
export class Client {
  /** The recorded session that this window has open, if any. */
  readonly playback: Playback;
  private readonly export = new WindowExport(
    () => this.playback.current.path,
    (event) => this.send(event),
  );
  /** Null while the client watches no screen. */
  private feeds: Map<number, FrameFeed> | null = null;
  private log: { device: number; lines: LogLine[]; timer?: NodeJS.Timeout } | null = null;
  private readonly sound: SoundFeed;
  private readonly traffic: TrafficFeed;
  private readonly comparison: ComparisonFeed;
  private readonly replay = new WindowReplay((event) => this.send(event));
  private readonly glHost: GlHost = { send: (message) => this.send({ type: 'gl', ...message }) };
  private isClosed = false;

  constructor(
    private readonly bench: Bench,
    private readonly peripherals: BenchPeripherals,
    private readonly recorder: Recorder,
    shelf: SessionShelf,
    comparison: Comparison,
    private readonly deliver: (message: LabMessage) => void,
    /** Told when the client starts or stops watching, and when it closes. */
    private readonly changed: () => void,
  ) {
    this.playback = new Playback(shelf, (event) => this.send(event));
    this.comparison = new ComparisonFeed({
      live: comparison,
      now: () => bench.time,
      session: () => this.playback.current.session,
      send: (event) => this.send(event),
      failed: (error) => this.send({ type: 'failure', id: null, message: describeFailure(error) }),
    });
    this.sound = new SoundFeed(bench, (event) => this.send(event));
    this.traffic = new TrafficFeed(peripherals.hub.traffic, (event) => this.send(event));
  }

  get isOpen(): boolean {
    return !this.isClosed;
  }

  get isWatching(): boolean {
    return this.feeds !== null;
  }

  /** Takes anything that a front received. Only a valid request goes further. */
  async receive(message: unknown): Promise<void> {
    if (this.isClosed) return;
    let id: number | undefined;
    try {
      const envelope = checked(envelopeSchema, message);
      id = envelope.id;
      const value = await this.perform(checked(requestSchema, envelope.request));
      if (id !== undefined) this.send({ type: 'reply', id, value: value ?? null });
    } catch (error) {
      this.send({ type: 'failure', id: id ?? null, message: describeFailure(error) });
    }
  }

  send(message: LabMessage): void {
    if (!this.isClosed) this.deliver(message);
  }

  showFrame(device: number, frame: FrameUpdate): void {
    if (!this.feeds) return;
    let feed = this.feeds.get(device);
    if (!feed) {
      feed = new FrameFeed((merged) => this.send({ type: 'frame', device, frame: merged }));
      this.feeds.set(device, feed);
    }
    feed.push(frame);
  }

  showLog(device: number, lines: LogLine[]): void {
    const { log } = this;
    if (log?.device !== device) return;
    log.lines = log.lines.concat(lines).slice(-LOG_LINES_KEPT);
    log.timer ??= setTimeout(() => {
      this.send({ type: 'log', device, lines: log.lines, replace: false });
      this.log = { device, lines: [] };
    }, LOG_DELAY);
  }

  /** Drops the frames that wait for devices which have left the bench. */
  keepOnly(devices: number[]): void {
    for (const id of this.feeds?.keys() ?? []) if (!devices.includes(id)) this.feeds?.delete(id);
  }

  close(): void {
    this.isClosed = true;
    this.feeds = null;
    this.watchLog(null);
    this.sound.listenTo(null);
    this.traffic.watch(false);
    this.comparison.close();
    withdrawWindow(this.glHost);
    this.replay.cancel();
    void this.export.end();
    this.playback.close();
    this.changed();
  }

  private async perform(request: LabRequest): Promise<unknown> {
    const { bench } = this;
    if (isProfileRequest(request)) return performProfileRequest(bench, request);
    if (isExportRequest(request)) return this.export.perform(request);
    if (isPlaybackRequest(request)) return this.playback.perform(request);
    if (isComparisonRequest(request)) return this.comparison.perform(request);
    switch (request.type) {
      case 'addDevice':
        return bench.add(request.profile, request.level);
      case 'removeDevice':
        return bench.remove(bench.device(request.device));
      case 'restartDevice':
        return bench.restart(bench.device(request.device));
      case 'updateSystem':
        return bench.updateSystem(bench.device(request.device), request.level);
      case 'check':
        return checkInWorker({
          apps: request.file
            ? [request.file]
            : bench.saved.apps.map(({ package: name, apk }) => ({ name, apk })),
          devices: bench.devices.map(({ state: { profile, level } }) => ({ profile, level })),
        });
      case 'rotate':
        bench.steps.recordAll(bench.chosen(request.device), {
          type: 'rotate',
          rotation: request.rotation,
        });
        return bench.device(request.device).rotate(request.rotation);
      case 'tilt':
        return tiltDevice(bench, bench.device(request.device), request.tilt, request.passing);
      case 'ring':
      case 'hangUp': {
        const { device, ...command } = request;
        const refusal = await bench.device(device).send(command);
        if (refusal) throw new InputError(refusal);
        return;
      }
      case 'secondDisplay':
        return bench.device(request.device).send({ type: 'secondDisplay', mode: request.mode });
      case 'input':
        return bench.mirror.input(request.device, request.input);
      case 'network':
        return bench.device(request.device).setNetwork(request.on);
      case 'mirror':
        return bench.mirror.switch(request.on, request.device);
      case 'dismissMissedStep':
        return bench.mirror.tell(bench.device(request.device), null);
      case 'screenshot':
      case 'inspect': {
        const answer = await bench.device(request.device).send({ type: request.type });
        if (!answer) throw new InputError('The device has stopped');
        return answer;
      }
      case 'dismissReport':
        return bench.device(request.device).dismiss(({ id }) => id === request.report);
      case 'dismissNotice':
        return bench.dismissNotice(request.notice);
      case 'install':
        return bench.install(request.name, new Uint8Array(request.apk));
      case 'uninstall':
        return bench.uninstall(request.package);
      case 'launch':
        return bench.start(
          { kind: 'activity', package: request.package, name: request.activity },
          request.device,
        );
      case 'startDream':
        return bench.start(
          { kind: 'dream', package: request.package, name: request.dream },
          request.device,
        );
      case 'power': {
        const command = { type: request.type, change: request.change };
        bench.steps.recordAll(bench.chosen(request.device), command);
        return void (await Promise.all(
          bench.chosen(request.device).map((each) => each.send(command)),
        ));
      }
      case 'forceStop':
      case 'clearData': {
        const command = { type: request.type, package: request.package };
        const owners = bench.chosen(request.device).filter((each) => each.has(request.package));
        bench.steps.recordAll(owners, command);
        return void (await Promise.all(owners.map((device) => device.send(command))));
      }
      case 'users':
        return changeUsers(bench.device(request.device), request.change);
      case 'processes':
      case 'killProcess':
      case 'lowMemory':
      case 'dumpService':
        return performProcessRequest(bench, request);
      case 'replaySession':
        return this.replay.run(this.playback.current.path);
      case 'cancelReplay':
        return this.replay.cancel();
      case 'startRecording':
      case 'stopRecording':
      case 'saveLastMinute':
        return this.recorder.perform(request);
      case 'watchScreens':
        this.feeds = request.watching ? new Map() : null;
        return this.changed();
      case 'hostGl':
        return offerWindow(this.glHost);
      case 'glNews':
        return hearFromHost(this.glHost, request);
      case 'framesTaken':
        return this.feeds?.get(request.device)?.taken(request.count);
      case 'listen':
        return this.sound.listenTo(request.device);
      case 'microphone':
        return bench.device(request.device).setMicrophone(request.hertz);
      case 'watchLog':
        return this.watchLog(request.device);
      case 'clearLog':
        bench.device(request.device).clearLog();
        return this.watchLog(this.log?.device ?? null);
      case 'watchTraffic':
        return this.traffic.watch(request.watching);
      case 'clearTraffic':
        return this.traffic.clear();
      default:
        return this.peripherals.perform(request);
    }
  }

  private watchLog(id: number | null): void {
    clearTimeout(this.log?.timer);
    const device = this.bench.devices.find((each) => each.id === id);
    this.log = device ? { device: device.id, lines: [] } : null;
    if (device) this.send({ type: 'log', device: device.id, lines: device.log, replace: true });
  }
}
