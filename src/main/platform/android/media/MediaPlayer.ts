import type { Context } from '@android/content/Context';
import type { AssetFileDescriptor } from '@android/content/res/AssetFileDescriptor';
import type { Uri } from '@android/net/Uri';
import { writeLog } from '@android/util/logcat';
import type { Surface } from '@android/view/Surface';
import type { SurfaceHolder } from '@android/view/SurfaceHolder';
import { IOException } from '@java/io/exceptions';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import {
  IllegalArgumentException,
  IllegalStateException,
  SecurityException,
} from '@java/lang/exceptions';
import type { JavaMap } from '@java/util/Map';
import { isVideo, type Track } from '@shared/media/tracks';
import { api, asThrowable, blocking, currentProcess, gap, java, JavaObject, type Steps } from '@vm';
import type { AudioAttributes } from './AudioAttributes';
import { callbackHandler } from './engine/callbacks';
import { demux } from './engine/demux';
import { downloading, inBackground } from './engine/download';
import { Player } from './engine/Player';
import { SILENCE } from './engine/sounds';
import { isRemote, readAsset, readDescriptor, readingUri, readPath } from './engine/sources';
import { clampGain, streamFor } from './engine/streams';
import { Voice } from './engine/Voice';
import { MediaFormat } from './MediaFormat';
import { readingSource, type MediaDataSource } from './MediaDataSource';
import { PlaybackParams } from './PlaybackParams';
import type {
  OnBufferingUpdateListener,
  OnCompletionListener,
  OnErrorListener,
  OnInfoListener,
  OnPreparedListener,
  OnSeekCompleteListener,
  OnVideoSizeChangedListener,
} from './player-listeners';
import { firstPictureIsAnnounced } from '@rules/media';

type State =
  | 'idle'
  | 'initialized'
  | 'preparing'
  | 'prepared'
  | 'started'
  | 'paused'
  | 'stopped'
  | 'completed'
  | 'error'
  | 'released';
type Source = Uint8Array | { address: string; headers: [string, string][] };

const READY: State[] = ['prepared', 'started', 'paused', 'completed'];
const ERROR_UNKNOWN = 1;
const ERROR_IO = -1004;
const ERROR_SYSTEM = -0x80000000;
const INVALID_OPERATION = -38;
const INFO_STARTED_AS_NEXT = 2;
const INFO_RENDERING_START = 3;
const SCALE_WITH_CROPPING = 2;

function isUnreadable(error: unknown): boolean {
  const thrown = asThrowable(error);
  return thrown instanceof IOException || thrown instanceof SecurityException;
}

@java('android.media.MediaPlayer$TrackInfo', { since: 16 })
export class TrackInfo extends JavaObject {
  constructor(private readonly track: Track) {
    super();
  }

  @api('()I') getTrackType(): number {
    return isVideo(this.track) ? 1 : 2;
  }

  @api('()Ljava/lang/String;') getLanguage(): string {
    return this.track.language ?? 'und';
  }

  @api('()Landroid/media/MediaFormat;', { since: 19 }) getFormat(): MediaFormat {
    return MediaFormat.ofTrack(this.track);
  }
}

@java('android.media.MediaPlayer')
export class MediaPlayer extends JavaObject {
  private state: State = 'idle';
  /** A player that was never given a source, nor reset, does not report a wrong call. */
  private isNew = true;
  private source: Source | null = null;
  private player: Player | null = null;
  private readonly voice = new Voice(SILENCE, 0);
  private readonly handler = callbackHandler();
  /** Counts resets, so that what was under way before one comes to nothing. */
  private generation = 0;
  private surface: Surface | null = null;
  private holder: SurfaceHolder | null = null;
  private keepsScreenOn = false;
  private crops = false;
  private next: MediaPlayer | null = null;
  private listeners: {
    prepared?: OnPreparedListener | null;
    completion?: OnCompletionListener | null;
    seek?: OnSeekCompleteListener | null;
    buffering?: OnBufferingUpdateListener | null;
    size?: OnVideoSizeChangedListener | null;
    error?: OnErrorListener | null;
    info?: OnInfoListener | null;
  } = {};

  @api('<init>()V') initMediaPlayer(): this {
    this.voice.ended = () => this.post(() => this.complete());
    return this;
  }

  @api('(Landroid/content/Context;I)Landroid/media/MediaPlayer;')
  @api('(Landroid/content/Context;ILandroid/media/AudioAttributes;I)Landroid/media/MediaPlayer;', {
    since: 21,
  })
  static create(
    context: Context,
    id: number,
    use: AudioAttributes | null = null,
    session = 0,
  ): MediaPlayer | null {
    const asset = context.getResources().openRawResourceFd(id);
    return MediaPlayer.prepared(use, session, (player) => player.setDataSourceAsset(asset));
  }

  @api('create(Landroid/content/Context;Landroid/net/Uri;)Landroid/media/MediaPlayer;')
  @api(
    'create(Landroid/content/Context;Landroid/net/Uri;Landroid/view/SurfaceHolder;)Landroid/media/MediaPlayer;',
  )
  @api(
    'create(Landroid/content/Context;Landroid/net/Uri;Landroid/view/SurfaceHolder;Landroid/media/AudioAttributes;I)Landroid/media/MediaPlayer;',
    { since: 21 },
  )
  static createForUri(
    context: Context,
    uri: Uri,
    holder: SurfaceHolder | null = null,
    use: AudioAttributes | null = null,
    session = 0,
  ): MediaPlayer | null {
    return MediaPlayer.prepared(use, session, (player) => {
      player.setDataSourceUri(context, uri);
      player.setDisplay(holder);
    });
  }

  private static prepared(
    use: AudioAttributes | null,
    session: number,
    open: (player: MediaPlayer) => void,
  ): MediaPlayer | null {
    const player = new MediaPlayer().initMediaPlayer();
    if (use) player.setAudioAttributes(use);
    if (session > 0) player.setAudioSessionId(session);
    try {
      open(player);
      player.prepare();
      return player;
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      writeLog('D', 'MediaPlayer', `create failed: ${asThrowable(error).toString()}`);
      return null;
    }
  }

  @api('(Ljava/lang/String;)V') setDataSource(path: string | null): void {
    if (path === null) throw new IllegalArgumentException('The path is null');
    this.use(() => (isRemote(path) ? { address: path, headers: [] } : readPath(path)));
  }

  @api('setDataSource(Ljava/io/FileDescriptor;)V')
  @api('setDataSource(Ljava/io/FileDescriptor;JJ)V')
  setDataSourceDescriptor(file: FileDescriptor | null, offset = 0n, length = -1n): void {
    this.use(() => readDescriptor(file, offset, length));
  }

  @api('setDataSource(Landroid/content/res/AssetFileDescriptor;)V', { since: 24 })
  setDataSourceAsset(asset: AssetFileDescriptor): void {
    this.use(() => readAsset(asset));
  }

  @api('setDataSource(Landroid/media/MediaDataSource;)V', { since: 23, blocks: true })
  setDataSourceReader(source: MediaDataSource | null): void {
    if (!source) throw new IllegalArgumentException('The source is null');
    return blocking(this.opening(readingSource(source)));
  }

  @api('setDataSource(Landroid/content/Context;Landroid/net/Uri;)V', { blocks: true })
  @api('setDataSource(Landroid/content/Context;Landroid/net/Uri;Ljava/util/Map;)V', {
    since: 14,
    blocks: true,
  })
  setDataSourceUri(context: Context, uri: Uri, given: JavaMap<string, string> | null = null): void {
    const address = uri.toString();
    if (!isRemote(address)) return blocking(this.opening(readingUri(context, uri)));
    const headers: [string, string][] = [];
    for (const entries = given?.entrySet().iterator(); entries?.hasNext();) {
      const entry = entries.next();
      headers.push([entry.getKey(), entry.getValue()]);
    }
    this.use(() => ({ address, headers }));
  }

  @api('()V', { blocks: true }) prepare(): void {
    return blocking(this.preparingNow());
  }

  @api('()V') prepareAsync(): void {
    const source = this.beginPreparing();
    if (source instanceof Uint8Array) return this.post(() => this.finishAsync(source));
    const process = currentProcess();
    process.start(process.createThread('MediaPlayer'), this.preparingRemote(source));
  }

  @api('()V') start(): void {
    if (!this.allows('start', READY)) return;
    if (this.state === 'completed') this.voice.seek(0);
    this.enter('started');
  }

  @api('()V') pause(): void {
    if (this.state !== 'completed' && this.allows('pause', ['started', 'paused']))
      this.enter('paused');
  }

  @api('()V') stop(): void {
    if (this.allows('stop', [...READY, 'stopped'])) this.enter('stopped');
  }

  @api('(I)V') @api('(JI)V', { since: 26 }) seekTo(millis: number | bigint): void {
    if (!this.allows('seekTo', READY)) return;
    this.voice.seek(Number(millis) / 1000);
    if (this.state === 'completed') this.state = 'paused';
    this.player?.follow();
    this.post(() => this.listeners.seek?.onSeekComplete(this));
  }

  @api('()V') reset(): void {
    this.checkAlive();
    this.enter('idle');
    this.player?.close();
    this.player = this.source = this.next = null;
    this.voice.change({ repeats: 0, speed: 1, length: 0 });
    this.isNew = false;
    this.generation++;
  }

  @api('()V') release(): void {
    if (this.state === 'released') return;
    this.reset();
    this.state = 'released';
    this.listeners = {};
  }

  @api('()Z') isPlaying(): boolean {
    this.checkAlive();
    return this.state === 'started' && this.voice.isPlaying;
  }

  @api('()I') getCurrentPosition(): number {
    this.checkAlive();
    return this.player ? Math.round(this.voice.position * 1000) : 0;
  }

  @api('()I') getDuration(): number {
    return this.allows('getDuration', [...READY, 'stopped'])
      ? Math.round(this.voice.playback.length * 1000)
      : 0;
  }

  @api('()I') getVideoWidth(): number {
    this.checkAlive();
    return this.player?.size[0] ?? 0;
  }

  @api('()I') getVideoHeight(): number {
    this.checkAlive();
    return this.player?.size[1] ?? 0;
  }

  @api('(Z)V') setLooping(looping: boolean): void {
    this.checkAlive();
    this.voice.change({ repeats: looping ? -1 : 0 });
  }

  @api('()Z', { since: 3 }) isLooping(): boolean {
    this.checkAlive();
    return this.voice.playback.repeats < 0;
  }

  @api('(FF)V') setVolume(left: number, right: number): void {
    this.checkAlive();
    this.voice.change({ left: clampGain(left), right: clampGain(right) });
  }

  @api('setAudioStreamType(I)V')
  @api('(Landroid/media/AudioAttributes;)V', { since: 21 })
  setAudioAttributes(use: AudioAttributes | number | null): void {
    if (use === null) throw new IllegalArgumentException('Cannot set AudioAttributes to null');
    this.voice.stream = streamFor(use);
  }

  @api('()I', { since: 9 }) getAudioSessionId(): number {
    return this.voice.session;
  }

  @api('(I)V', { since: 9 }) setAudioSessionId(session: number): void {
    if (this.state !== 'idle') throw new IllegalStateException();
    if (session < 0) throw new IllegalArgumentException('The session is negative');
    if (session > 0) this.voice.session = session;
  }

  @api('(Landroid/media/PlaybackParams;)V', { since: 23 }) setPlaybackParams(
    params: PlaybackParams | null,
  ): void {
    if (!params || (params.speed ?? 0) < 0) throw new IllegalArgumentException();
    if (!this.source) throw new IllegalStateException();
    if (params.speed === null) return;
    if (params.speed > 0) this.voice.change({ speed: params.speed });
    if (READY.includes(this.state)) this.enter(params.speed > 0 ? 'started' : 'paused');
  }

  @api('()Landroid/media/PlaybackParams;', { since: 23 }) getPlaybackParams(): PlaybackParams {
    if (!this.source) throw new IllegalStateException();
    return new PlaybackParams(this.voice.playback.speed, 1);
  }

  @api('(Landroid/view/SurfaceHolder;)V') setDisplay(holder: SurfaceHolder | null): void {
    this.setSurface(holder?.getSurface() ?? null);
    this.holder = holder;
    this.keepScreen();
  }

  @api('(Landroid/view/Surface;)V', { since: 14 }) setSurface(surface: Surface | null): void {
    this.checkAlive();
    this.holder = null;
    this.player?.useSurface(surface);
    this.surface = surface;
  }

  @api('(I)V', { since: 16 }) setVideoScalingMode(mode: number): void {
    if (mode !== 1 && mode !== SCALE_WITH_CROPPING)
      throw new IllegalArgumentException(`Scaling mode ${mode} is not supported`);
    this.crops = mode === SCALE_WITH_CROPPING;
    if (this.player) this.player.crops = this.crops;
  }

  @api('(Z)V') setScreenOnWhilePlaying(on: boolean): void {
    if (this.keepsScreenOn && !on) this.holder?.setKeepScreenOn(false);
    this.keepsScreenOn = on;
    this.keepScreen();
  }

  /** A device's processor never sleeps. */
  @api('(Landroid/content/Context;I)V', { inert: true }) setWakeMode(): void {}

  @api('(Landroid/media/MediaPlayer;)V', { since: 16 }) setNextMediaPlayer(
    next: MediaPlayer | null,
  ): void {
    if (next === this) throw new IllegalArgumentException("Next player can't be self");
    if (!this.source || (next && !READY.includes(next.state))) throw new IllegalStateException();
    this.next = next;
  }

  @api('()[Landroid/media/MediaPlayer$TrackInfo;', { since: 16 }) getTrackInfo(): TrackInfo[] {
    return this.loaded().container.tracks.map((track) => new TrackInfo(track));
  }

  @api('(I)I', { since: 21 }) getSelectedTrack(type: number): number {
    const { container, video, audio } = this.loaded();
    return container.tracks.findIndex((track) => track === [null, video, audio][type]);
  }

  @api('(I)V', { since: 16 }) selectTrack(index: number): void {
    const player = this.loaded();
    const track = player.container.tracks[index] as Track | undefined;
    if (!track) throw new IllegalArgumentException(`There is no track ${index}`);
    if (!isVideo(track)) player.useAudio(track);
    else if (track !== player.video) gap('Choosing among video tracks');
  }

  @api('(Landroid/media/MediaPlayer$OnPreparedListener;)V') setOnPreparedListener(
    listener: OnPreparedListener | null,
  ): void {
    this.listeners.prepared = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnCompletionListener;)V') setOnCompletionListener(
    listener: OnCompletionListener | null,
  ): void {
    this.listeners.completion = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnSeekCompleteListener;)V') setOnSeekCompleteListener(
    listener: OnSeekCompleteListener | null,
  ): void {
    this.listeners.seek = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnBufferingUpdateListener;)V') setOnBufferingUpdateListener(
    listener: OnBufferingUpdateListener | null,
  ): void {
    this.listeners.buffering = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnVideoSizeChangedListener;)V', { since: 3 })
  setOnVideoSizeChangedListener(listener: OnVideoSizeChangedListener | null): void {
    this.listeners.size = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnErrorListener;)V') setOnErrorListener(
    listener: OnErrorListener | null,
  ): void {
    this.listeners.error = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnInfoListener;)V', { since: 3 }) setOnInfoListener(
    listener: OnInfoListener | null,
  ): void {
    this.listeners.info = listener;
  }

  private use(read: () => Source): void {
    if (this.state !== 'idle') throw new IllegalStateException();
    this.source = read();
    this.state = 'initialized';
    this.isNew = false;
  }

  private *opening(reading: Steps<Uint8Array>): Steps<void> {
    const file = yield* reading;
    this.use(() => file);
  }

  private beginPreparing(): Source {
    if (!this.source || (this.state !== 'initialized' && this.state !== 'stopped'))
      throw new IllegalStateException();
    this.state = 'preparing';
    return this.source;
  }

  /** Null where it cannot be had. */
  private *fetching(source: Source): Steps<Uint8Array | null> {
    if (source instanceof Uint8Array) return source;
    try {
      return yield* downloading(source.address, source.headers);
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      writeLog('E', 'MediaPlayer', asThrowable(error).toString());
      return null;
    }
  }

  private *preparingNow(): Steps<void> {
    const source = this.beginPreparing();
    const { generation } = this;
    // Android fetches in another process, so the main thread may wait for it.
    const file = source instanceof Uint8Array ? source : yield* inBackground(this.fetching(source));
    if (generation === this.generation && file && this.load(file)) return;
    if (generation === this.generation) this.state = 'error';
    throw new IOException('Prepare failed.: status=0x1');
  }

  private *preparingRemote(source: Source): Steps<void> {
    const { generation } = this;
    const file = yield* this.fetching(source);
    if (generation === this.generation) this.post(() => this.finishAsync(file));
  }

  private finishAsync(file: Uint8Array | null): void {
    if (this.state !== 'preparing') return;
    if (!file || !this.load(file)) this.fail(ERROR_UNKNOWN, file ? ERROR_SYSTEM : ERROR_IO);
  }

  private load(file: Uint8Array): boolean {
    const container = demux(file);
    if (!container) return false;
    this.player?.close();
    const player = (this.player = new Player(container, this.voice));
    player.crops = this.crops;
    if (firstPictureIsAnnounced()) player.firstShown = () => this.inform(INFO_RENDERING_START);
    player.useSurface(this.surface);
    this.state = 'prepared';
    if (!(this.source instanceof Uint8Array))
      this.post(() => this.listeners.buffering?.onBufferingUpdate(this, 100));
    this.post(() => this.listeners.size?.onVideoSizeChanged(this, ...player.size));
    this.post(() => this.listeners.prepared?.onPrepared(this));
    return true;
  }

  private loaded(): Player {
    if (!this.player) throw new IllegalStateException();
    return this.player;
  }

  private enter(state: State): void {
    this.state = state;
    if (state === 'started') this.voice.play();
    else this.voice.pause();
    if (state === 'started') this.player?.follow();
    this.keepScreen();
  }

  private keepScreen(): void {
    if (this.keepsScreenOn) this.holder?.setKeepScreenOn(this.state === 'started');
  }

  private complete(): void {
    // The app may have moved on since the end was reached.
    if (this.state !== 'started') return;
    if (this.voice.position < this.voice.playback.length) return this.enter('started');
    this.enter('completed');
    if (this.next && READY.includes(this.next.state)) {
      this.next.start();
      this.next.inform(INFO_STARTED_AS_NEXT);
    }
    this.listeners.completion?.onCompletion(this);
  }

  private inform(what: number): void {
    this.post(() => this.listeners.info?.onInfo(this, what, 0));
  }

  /** A call in the wrong state is an error that the listener hears of, not an exception. */
  private allows(method: string, states: State[]): boolean {
    this.checkAlive();
    if (states.includes(this.state)) return true;
    writeLog('E', 'MediaPlayer', `${method} called in state ${this.state}`);
    if (!this.isNew) this.fail(INVALID_OPERATION, 0);
    return false;
  }

  private fail(what: number, extra: number): void {
    this.enter('error');
    writeLog('E', 'MediaPlayer', `Error (${what},${extra})`);
    this.post(() => {
      if (!this.listeners.error?.onError(this, what, extra))
        this.listeners.completion?.onCompletion(this);
    });
  }

  private checkAlive(): void {
    if (this.state === 'released') throw new IllegalStateException();
  }

  private post(action: () => unknown): void {
    const { generation } = this;
    this.handler.schedule(() => void (generation === this.generation && action()));
  }
}
