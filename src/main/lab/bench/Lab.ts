import { basename, join, resolve } from 'node:path';
import type { LabMessage } from '@shared/lab-protocol';
import { isSessionName } from '@shared/session/playback-protocol';
import { compareBench } from '../compare/compare-bench';
import { readUserFile } from '../files';
import { BenchPeripherals } from '../peripherals/BenchPeripherals';
import { Recorder } from '../recorder/Recorder';
import { SessionShelf } from '../playback/SessionShelf';
import { Bench } from './Bench';
import { BenchStore } from './BenchStore';
import { Client, describeFailure } from './Client';

/** Changes that come within this time reach the windows as one. */
const PUBLISH_DELAY = 10;
/** Longer, as a scan changes signal strengths all the time. */
const PERIPHERALS_DELAY = 50;

/** The lab that every front hosts: a bench, the place where it is saved, and its clients. */
export class Lab {
  private readonly bench = new Bench();
  private readonly comparison = compareBench(this.bench);
  private readonly store: BenchStore;
  private readonly peripherals: BenchPeripherals;
  private readonly recorder: Recorder;
  private readonly shelf: SessionShelf;
  private readonly clients = new Set<Client>();
  private publishing: NodeJS.Timeout | undefined;
  private publishingPeripherals: NodeJS.Timeout | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    readonly home: string,
    warn: (text: string) => void,
  ) {
    const { bench, clients } = this;
    this.shelf = new SessionShelf(home);
    this.store = new BenchStore(
      home,
      () => bench.saved,
      (text) => {
        bench.notify('warning', text);
        warn(text);
      },
    );
    bench.on(
      'changed',
      () => (this.publishing ??= setTimeout(() => this.publish(), PUBLISH_DELAY)),
    );
    this.peripherals = new BenchPeripherals(bench, home).on('changed', () => {
      this.publishingPeripherals ??= setTimeout(() => this.publishPeripherals(), PERIPHERALS_DELAY);
    });
    this.recorder = new Recorder(bench, home, () =>
      clients.forEach((each) => each.send({ type: 'recorder', recording: this.recorder.state })),
    );
    bench.on('frame', (device, frame) => clients.forEach((each) => each.showFrame(device, frame)));
    bench.on('logged', (device, lines) => clients.forEach((each) => each.showLog(device, lines)));
  }

  /**
   * Resolves once the bench is set out, while its devices still boot.
   * @param warn Hears of trouble with the saved bench, as the windows do.
   */
  static async open(home: string, warn: (text: string) => void): Promise<Lab> {
    const lab = new Lab(home, warn);
    const { bench, store } = lab;
    bench.profiles.open(join(home, 'profiles'), (text) => bench.notify('warning', text));
    const saved = await store.open();
    // Only now: a save during the read would put an empty bench in the place of the real one.
    for (const event of ['changed', 'stored'] as const) bench.on(event, () => store.changed());
    bench.restore(saved).catch((error) => bench.notify('error', describeFailure(error)));
    lab.peripherals.restore();
    return lab;
  }

  connect(deliver: (message: LabMessage) => void): Client {
    const client: Client = new Client(
      this.bench,
      this.peripherals,
      this.recorder,
      this.shelf,
      this.comparison,
      deliver,
      () => this.clientChanged(client),
    );
    this.clients.add(client);
    client.send({ type: 'bench', bench: this.bench.state });
    client.send({ type: 'peripherals', state: this.peripherals.state });
    client.send({ type: 'recorder', recording: this.recorder.state });
    this.showOffered(client);
    return client;
  }

  /** Installs the APKs and shows the recording that the user named outside a window. What goes wrong becomes a notice. */
  async openFiles(paths: string[]): Promise<void> {
    for (const path of paths) {
      try {
        if (isSessionName(path)) {
          this.shelf.offer(resolve(path));
          for (const client of this.clients) this.showOffered(client);
        } else {
          await this.bench.install(basename(path), readUserFile(path));
        }
      } catch (error) {
        this.bench.notify('error', describeFailure(error));
      }
    }
  }

  /** Saves the bench and stops its devices. */
  close(): Promise<void> {
    return (this.closing ??= (async () => {
      for (const client of this.clients) client.close();
      await this.recorder.close();
      await this.bench.pause();
      await this.store.close();
      await Promise.all([this.peripherals.close(), this.bench.close()]);
    })());
  }

  private get isWatched(): boolean {
    return [...this.clients].some((client) => client.isWatching);
  }

  private showOffered(client: Client): void {
    try {
      if (this.shelf.offered) client.playback.open(this.shelf.offered);
    } catch (error) {
      this.shelf.withdrawOffer();
      this.bench.notify('error', describeFailure(error));
    }
  }

  private clientChanged(client: Client): void {
    if (!client.isOpen) this.clients.delete(client);
    if (this.clients.size === 0) this.peripherals.tools.releaseAll();
    // A client that starts to watch needs a whole frame, even of a screen that others watch.
    if (client.isWatching) for (const device of this.bench.devices) device.watch(true);
    this.matchWatching();
  }

  private matchWatching(): void {
    const { isWatched } = this;
    for (const device of this.bench.devices) {
      if (device.isWatched !== isWatched) device.watch(isWatched);
    }
  }

  private publishPeripherals(): void {
    this.publishingPeripherals = undefined;
    const { state } = this.peripherals;
    for (const client of this.clients) client.send({ type: 'peripherals', state });
  }

  private publish(): void {
    this.publishing = undefined;
    const bench = this.bench.state;
    for (const client of this.clients) {
      client.keepOnly(bench.devices.map(({ id }) => id));
      client.send({ type: 'bench', bench });
    }
    // A new device is watched only now, so that a client knows of it before its first frame.
    this.matchWatching();
  }
}
