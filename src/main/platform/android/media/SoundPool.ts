import type { Context } from '@android/content/Context';
import type { AssetFileDescriptor } from '@android/content/res/AssetFileDescriptor';
import { writeLog } from '@android/util/logcat';
import { IOException } from '@java/io/exceptions';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { isAudio } from '@shared/media/tracks';
import { api, asThrowable, java, javaInterface, JavaObject } from '@vm';
import type { AudioAttributes } from './AudioAttributes';
import { callbackHandler } from './engine/callbacks';
import { demux } from './engine/demux';
import { TrackSound } from './engine/sounds';
import { readAsset, readDescriptor, readPath } from './engine/sources';
import { clampGain, streamFor } from './engine/streams';
import { Voice } from './engine/Voice';
import { STREAM_MUSIC } from './volumes';

export interface OnLoadCompleteListener {
  onLoadComplete(pool: SoundPool, sound: number, status: number): void;
}
export const OnLoadCompleteListener = javaInterface<OnLoadCompleteListener>(
  'android.media.SoundPool$OnLoadCompleteListener',
  { since: 8, methods: { onLoadComplete: '(Landroid/media/SoundPool;II)V' } },
);

const LOAD_FAILED = -0x80000000;
const clampRate = (rate: number) => Math.max(0.5, Math.min(2, rate || 1));

/** A loaded file, which is not even parsed until it is played or a listener asks how it went. */
class Clip {
  private parsed?: { sound: TrackSound; seconds: number } | null;

  constructor(private readonly file: Uint8Array) {}

  get content(): { sound: TrackSound; seconds: number } | null {
    if (this.parsed !== undefined) return this.parsed;
    const track = demux(this.file)?.tracks.find(isAudio);
    return (this.parsed = track
      ? { sound: new TrackSound(track), seconds: track.durationUs / 1e6 }
      : null);
  }
}

@java('android.media.SoundPool')
export class SoundPool extends JavaObject {
  private readonly clips = new Map<number, Clip>();
  /** The oldest first. */
  private readonly streams = new Map<
    number,
    { voice: Voice; priority: number; isAutoPaused: boolean }
  >();
  private readonly handler = callbackHandler();
  private listener: OnLoadCompleteListener | null = null;
  private mostStreams = 1;
  private streamType = STREAM_MUSIC;
  private lastClip = 0;
  private lastStream = 0;

  @api('<init>(III)V') initSoundPool(mostStreams: number, streamType: number): this {
    this.mostStreams = Math.max(1, mostStreams);
    this.streamType = streamFor(streamType);
    return this;
  }

  @api('(Landroid/content/Context;II)I') load(context: Context, id: number): number {
    return this.loadAsset(context.getResources().openRawResourceFd(id));
  }

  @api('load(Landroid/content/res/AssetFileDescriptor;I)I', { since: 3 }) loadAsset(
    asset: AssetFileDescriptor | null,
  ): number {
    return asset ? this.add(readAsset(asset)) : 0;
  }

  @api('load(Ljava/io/FileDescriptor;JJI)I', { since: 3 }) loadDescriptor(
    file: FileDescriptor,
    offset: bigint,
    length: bigint,
  ): number {
    return this.add(readDescriptor(file, offset, length));
  }

  @api('load(Ljava/lang/String;I)I') loadPath(path: string): number {
    try {
      return this.add(readPath(path));
    } catch (error) {
      if (!(asThrowable(error) instanceof IOException)) throw error;
      writeLog('E', 'SoundPool', `error loading ${path}`);
      return 0;
    }
  }

  @api('(I)Z') unload(sound: number): boolean {
    return this.clips.delete(sound);
  }

  @api('(IFFIIF)I') play(
    sound: number,
    left: number,
    right: number,
    priority: number,
    repeats: number,
    rate: number,
  ): number {
    const content = this.clips.get(sound)?.content;
    if (!content || !this.makeRoom(priority)) return 0;
    const id = ++this.lastStream;
    const voice = new Voice(content.sound, content.seconds);
    voice.stream = this.streamType;
    voice.ended = () => this.streams.delete(id);
    this.streams.set(id, { voice, priority, isAutoPaused: false });
    voice.change({
      left: clampGain(left),
      right: clampGain(right),
      repeats,
      speed: clampRate(rate),
    });
    voice.play();
    return id;
  }

  @api('(I)V') pause(stream: number): void {
    this.streams.get(stream)?.voice.pause();
  }

  @api('(I)V') resume(stream: number): void {
    this.streams.get(stream)?.voice.play();
  }

  @api('(I)V') stop(stream: number): void {
    this.pause(stream);
    this.streams.delete(stream);
  }

  @api('()V', { since: 8 }) autoPause(): void {
    for (const stream of this.streams.values()) {
      stream.isAutoPaused ||= stream.voice.isPlaying;
      stream.voice.pause();
    }
  }

  @api('()V', { since: 8 }) autoResume(): void {
    for (const stream of this.streams.values()) {
      if (stream.isAutoPaused) stream.voice.play();
      stream.isAutoPaused = false;
    }
  }

  @api('(IFF)V') setVolume(stream: number, left: number, right: number): void {
    this.streams.get(stream)?.voice.change({ left: clampGain(left), right: clampGain(right) });
  }

  @api('(IF)V') setRate(stream: number, rate: number): void {
    this.streams.get(stream)?.voice.change({ speed: clampRate(rate) });
  }

  @api('(II)V') setLoop(stream: number, repeats: number): void {
    this.streams.get(stream)?.voice.change({ repeats });
  }

  @api('(II)V') setPriority(stream: number, priority: number): void {
    const found = this.streams.get(stream);
    if (found) found.priority = priority;
  }

  @api('(Landroid/media/SoundPool$OnLoadCompleteListener;)V', { since: 8 })
  setOnLoadCompleteListener(listener: OnLoadCompleteListener | null): void {
    this.listener = listener;
  }

  @api('()V') release(): void {
    for (const stream of this.streams.keys()) this.stop(stream);
    this.clips.clear();
    this.listener = null;
  }

  private add(file: Uint8Array): number {
    const [id, clip] = [++this.lastClip, new Clip(file)];
    this.clips.set(id, clip);
    this.handler.schedule(() =>
      this.listener?.onLoadComplete(this, id, clip.content ? 0 : LOAD_FAILED),
    );
    return id;
  }

  /** Stops the oldest stream of the lowest priority, unless all outrank the new one. */
  private makeRoom(priority: number): boolean {
    if (this.streams.size < this.mostStreams) return true;
    const [[id, weakest]] = [...this.streams].sort(
      (one, other) => one[1].priority - other[1].priority,
    );
    if (weakest.priority > priority) return false;
    this.stop(id);
    return true;
  }
}

@java('android.media.SoundPool$Builder', { since: 21, newable: true })
export class SoundPoolBuilder extends JavaObject {
  private mostStreams = 1;
  private streamType = STREAM_MUSIC;

  @api('(I)Landroid/media/SoundPool$Builder;') setMaxStreams(count: number): this {
    if (count <= 0)
      throw new IllegalArgumentException(
        'Strictly positive value required for the maximum number of streams',
      );
    this.mostStreams = count;
    return this;
  }

  @api('(Landroid/media/AudioAttributes;)Landroid/media/SoundPool$Builder;') setAudioAttributes(
    use: AudioAttributes | null,
  ): this {
    if (!use) throw new IllegalArgumentException('Invalid null AudioAttributes');
    this.streamType = streamFor(use);
    return this;
  }

  @api('()Landroid/media/SoundPool;') build(): SoundPool {
    return new SoundPool().initSoundPool(this.mostStreams, this.streamType);
  }
}
