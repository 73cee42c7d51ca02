import { checkArgument } from '@java/util/checks';
import { api, clock, java, javaInterface, JavaObject } from '@vm';
import type { PendingIntent } from '../app/PendingIntent';
import { deliveryOn, type Delivery } from '../content/listeners';
import type { Bitmap } from '../graphics/Bitmap';
import type { Looper } from '../os/Looper';
import { Log } from '../util/Log';
import { moveMediaKey } from './media-buttons';
import { remoteControlChanged } from './remote-controls';

export const PlayState = { NONE: 0, STOPPED: 1, PAUSED: 2, PLAYING: 3, BUFFERING: 8, ERROR: 9 };
export const MetadataKey = { ALBUM: 1, ARTIST: 2, TITLE: 7, DURATION: 9, ALBUM_ARTIST: 13 };

const STRING_KEYS = [1, 2, 3, 4, 5, 6, 7, 11, 13];
const LONG_KEYS = [0, 8, 9, 14];
const BITMAP_KEY_ARTWORK = 100;
/** How far the app's own position may be from the reckoned one before it is taken over. */
const DRIFT_MILLIS = 500;

export interface OnGetPlaybackPositionListener {
  onGetPlaybackPosition(): bigint;
}
export const OnGetPlaybackPositionListener = javaInterface<OnGetPlaybackPositionListener>(
  'android.media.RemoteControlClient$OnGetPlaybackPositionListener',
  { since: 18, methods: { onGetPlaybackPosition: '()J' } },
);

export interface OnPlaybackPositionUpdateListener {
  onPlaybackPositionUpdate(millis: bigint): void;
}
export const OnPlaybackPositionUpdateListener = javaInterface<OnPlaybackPositionUpdateListener>(
  'android.media.RemoteControlClient$OnPlaybackPositionUpdateListener',
  { since: 18, methods: { onPlaybackPositionUpdate: '(J)V' } },
);

export interface Metadata {
  texts: Map<number, string | null>;
  numbers: Map<number, number>;
  artwork: Bitmap | null;
}

const copyOf = (metadata?: Metadata): Metadata => ({
  texts: new Map(metadata?.texts),
  numbers: new Map(metadata?.numbers),
  artwork: metadata?.artwork ?? null,
});

@java('android.media.RemoteControlClient$MetadataEditor', { since: 14 })
export class MetadataEditor extends JavaObject {
  private isApplied = false;

  constructor(
    private draft = copyOf(),
    private readonly publish?: (metadata: Metadata) => void,
  ) {
    super();
  }

  @api('(ILjava/lang/String;)Landroid/media/RemoteControlClient$MetadataEditor;') putString(
    key: number,
    value: string | null,
  ): this {
    checkArgument(STRING_KEYS.includes(key), `Invalid type 'String' for key ${key}`);
    if (this.isOpen()) this.draft.texts.set(key, value);
    return this;
  }

  @api('(IJ)Landroid/media/RemoteControlClient$MetadataEditor;') putLong(
    key: number,
    value: bigint,
  ): this {
    checkArgument(LONG_KEYS.includes(key), `Invalid type 'long' for key ${key}`);
    if (this.isOpen()) this.draft.numbers.set(key, Number(value));
    return this;
  }

  /** It is copied, since apps recycle theirs. */
  @api('(ILandroid/graphics/Bitmap;)Landroid/media/RemoteControlClient$MetadataEditor;') putBitmap(
    key: number,
    bitmap: Bitmap | null,
  ): this {
    checkArgument(key === BITMAP_KEY_ARTWORK, `Invalid type 'Bitmap' for key ${key}`);
    if (this.isOpen()) this.draft.artwork = bitmap?.copy(bitmap.getConfig(), false) ?? null;
    return this;
  }

  @api('()V') clear(): void {
    if (this.isOpen()) this.draft = copyOf();
  }

  @api('()V') apply(): void {
    if (this.isOpen()) this.publish?.(this.draft);
    this.isApplied = true;
  }

  private isOpen(): boolean {
    if (this.isApplied) Log.e('RemoteControlClient', 'An editor cannot be used after apply()');
    return !this.isApplied;
  }
}

@java('android.media.RemoteControlClient', { since: 14 })
export class RemoteControlClient extends JavaObject {
  metadata = copyOf();
  state = PlayState.NONE;
  controls = 0;
  /** Where playback was at an uptime. It is negative where the app has not said. */
  private mark = { millis: -1, uptime: 0, speed: 1 };
  private buttons: PendingIntent | null = null;
  private deliver: Delivery | null = null;
  private positionSource: OnGetPlaybackPositionListener | null = null;
  private seeker: OnPlaybackPositionUpdateListener | null = null;

  @api('<init>(Landroid/app/PendingIntent;)V')
  @api('<init>(Landroid/app/PendingIntent;Landroid/os/Looper;)V')
  initRemoteControlClient(buttons: PendingIntent | null, looper: Looper | null = null): this {
    this.buttons = buttons;
    this.deliver = deliveryOn(looper);
    return this;
  }

  @api('(Z)Landroid/media/RemoteControlClient$MetadataEditor;') editMetadata(
    startEmpty: boolean,
  ): MetadataEditor {
    return new MetadataEditor(copyOf(startEmpty ? undefined : this.metadata), (metadata) => {
      this.metadata = metadata;
      remoteControlChanged();
    });
  }

  @api('(I)V') @api('(IJF)V', { since: 18 }) setPlaybackState(
    state: number,
    millis = -1n,
    speed = 1,
  ): void {
    this.state = state;
    this.mark = { millis: Number(millis), uptime: clock.uptimeMillis(), speed };
    remoteControlChanged();
  }

  @api('(I)V') setTransportControlFlags(controls: number): void {
    this.controls = controls;
    remoteControlChanged();
  }

  @api('(Landroid/media/RemoteControlClient$OnGetPlaybackPositionListener;)V', { since: 18 })
  setOnGetPlaybackPositionListener(listener: OnGetPlaybackPositionListener | null): void {
    this.positionSource = listener;
    remoteControlChanged();
  }

  @api('(Landroid/media/RemoteControlClient$OnPlaybackPositionUpdateListener;)V', { since: 18 })
  setPlaybackPositionUpdateListener(listener: OnPlaybackPositionUpdateListener | null): void {
    this.seeker = listener;
    remoteControlChanged();
  }

  /** In milliseconds, or null where it is not known. */
  get position(): number | null {
    const { millis, uptime, speed } = this.mark;
    if (millis < 0) return null;
    const moved = this.state === PlayState.PLAYING ? (clock.uptimeMillis() - uptime) * speed : 0;
    return Math.max(0, millis + moved);
  }

  get takesSeeks(): boolean {
    return this.seeker !== null;
  }

  /** The rest is what a display asks of the app. */
  press(keyCode: number): void {
    const { buttons } = this;
    if (buttons) for (const move of ['down', 'up'] as const) moveMediaKey(keyCode, move, buttons);
  }

  seek(millis: number): void {
    this.deliver?.(() => this.seeker?.onPlaybackPositionUpdate(BigInt(millis)));
  }

  checkPosition(): void {
    if (!this.positionSource) return;
    this.deliver?.(() => {
      const millis = Number(this.positionSource?.onGetPlaybackPosition() ?? -1);
      if (millis < 0 || Math.abs(millis - (this.position ?? Infinity)) <= DRIFT_MILLIS) return;
      this.mark = { ...this.mark, millis, uptime: clock.uptimeMillis() };
      remoteControlChanged();
    });
  }
}
