import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import type { AudioAttributes } from '@android/media/AudioAttributes';
import { newAudioSession } from '@android/media/engine/speaker';
import { MediaPlayer } from '@android/media/MediaPlayer';
import type {
  OnCompletionListener,
  OnErrorListener,
  OnInfoListener,
  OnPreparedListener,
} from '@android/media/player-listeners';
import { Uri } from '@android/net/Uri';
import type { AttributeSet } from '@android/util/AttributeSet';
import { writeLog } from '@android/util/logcat';
import type { KeyEvent } from '@android/view/KeyEvent';
import { isExact, isUnbounded, MeasureSpec } from '@android/view/MeasureSpec';
import type { MotionEvent } from '@android/view/MotionEvent';
import { SurfaceView } from '@android/view/SurfaceView';
import { View } from '@android/view/View';
import { IOException } from '@java/io/exceptions';
import type { JavaMap } from '@java/util/Map';
import { videoViewsWrapTheirVideo } from '@rules/media';
import { api, asThrowable, java } from '@vm';
import { MediaPlayerControl, playsAfter, type MediaController } from './MediaController';

type Size = [width: number, height: number];

const ERROR_UNKNOWN = 1;

/** The largest size of the video's shape within a room. */
function fitted([width, height]: Size, [roomWidth, roomHeight]: Size): Size {
  const scale = Math.min(roomWidth / width, roomHeight / height);
  return [Math.floor(width * scale + 1e-6), Math.floor(height * scale + 1e-6)];
}

/** From 18, a side that the layout leaves open follows the other, or else the video's own. */
function wrapped(video: Size, specs: Size): Size {
  const room = specs.map((spec) =>
    isUnbounded(spec) ? Infinity : MeasureSpec.getSize(spec),
  ) as Size;
  const [fixedWidth, fixedHeight] = specs.map(isExact);
  if (fixedWidth && fixedHeight) return fitted(video, room);
  if (fixedWidth) return [room[0], Math.min(room[1], Math.floor((room[0] * video[1]) / video[0]))];
  if (fixedHeight) return [Math.min(room[0], Math.floor((room[1] * video[0]) / video[1])), room[1]];
  return fitted(video, [Math.min(room[0], video[0]), Math.min(room[1], video[1])]);
}

@java('android.widget.VideoView', { implements: [MediaPlayerControl] })
export class VideoView extends SurfaceView implements MediaPlayerControl {
  private source: { uri: Uri; headers: JavaMap<string, string> | null } | null = null;
  private player: MediaPlayer | null = null;
  /** The player, from when it is prepared until it fails. */
  private ready: MediaPlayer | null = null;
  private controller: MediaController | null = null;
  private hasSurface = false;
  private wantsToPlay = false;
  private wantedPosition = 0;
  private buffered = 0;
  private videoSize: Size = [0, 0];
  private soundUse: AudioAttributes | null = null;
  private readonly session = newAudioSession();
  private readonly videoListeners: {
    prepared?: OnPreparedListener | null;
    completion?: OnCompletionListener | null;
    error?: OnErrorListener | null;
    info?: OnInfoListener | null;
  } = {};

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initVideoView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initSurfaceView(context, attrs, defStyleAttr, defStyleRes);
    this.setFocusable(true);
    this.setFocusableInTouchMode(true);
    this.getHolder().addCallback({
      surfaceCreated: () => {
        this.hasSurface = true;
        this.open();
      },
      surfaceChanged: () => {},
      surfaceDestroyed: () => {
        this.hasSurface = false;
        this.controller?.hide();
        this.stopPlayback();
      },
    });
    return this;
  }

  @api('(Ljava/lang/String;)V') setVideoPath(path: string): void {
    this.setVideoURI(Uri.parse(path));
  }

  @api('(Landroid/net/Uri;)V')
  @api('(Landroid/net/Uri;Ljava/util/Map;)V', { since: 21 })
  setVideoURI(uri: Uri | null, headers: JavaMap<string, string> | null = null): void {
    this.source = uri && { uri, headers };
    this.wantedPosition = 0;
    this.open();
  }

  @api('(Landroid/media/AudioAttributes;)V', { since: 26 }) setAudioAttributes(
    use: AudioAttributes,
  ): void {
    this.soundUse = use;
  }

  @api('(Landroid/widget/MediaController;)V') setMediaController(
    controller: MediaController | null,
  ): void {
    this.controller?.hide();
    this.controller = controller;
    this.attachController();
  }

  @api('()V') stopPlayback(): void {
    this.suspend();
    this.wantsToPlay = false;
  }

  @api('()V', { since: 8 }) suspend(): void {
    this.player?.release();
    this.player = this.ready = null;
  }

  @api('()V', { since: 8 }) resume(): void {
    this.open();
  }

  @api('(Landroid/media/MediaPlayer$OnPreparedListener;)V') setOnPreparedListener(
    listener: OnPreparedListener | null,
  ): void {
    this.videoListeners.prepared = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnCompletionListener;)V') setOnCompletionListener(
    listener: OnCompletionListener | null,
  ): void {
    this.videoListeners.completion = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnErrorListener;)V') setOnErrorListener(
    listener: OnErrorListener | null,
  ): void {
    this.videoListeners.error = listener;
  }

  @api('(Landroid/media/MediaPlayer$OnInfoListener;)V', { since: 17 }) setOnInfoListener(
    listener: OnInfoListener | null,
  ): void {
    this.videoListeners.info = listener;
  }

  start(): void {
    this.wantsToPlay = true;
    this.ready?.start();
  }

  pause(): void {
    this.wantsToPlay = false;
    if (this.isPlaying()) this.ready?.pause();
  }

  getDuration(): number {
    return this.ready?.getDuration() ?? -1;
  }

  getCurrentPosition(): number {
    return this.ready?.getCurrentPosition() ?? 0;
  }

  seekTo(millis: number): void {
    this.wantedPosition = this.ready ? 0 : millis;
    this.ready?.seekTo(millis);
  }

  isPlaying(): boolean {
    return this.ready?.isPlaying() ?? false;
  }

  getBufferPercentage(): number {
    return this.player ? this.buffered : 0;
  }

  canPause(): boolean {
    return this.ready !== null;
  }

  canSeekBackward(): boolean {
    return this.ready !== null;
  }

  canSeekForward(): boolean {
    return this.ready !== null;
  }

  getAudioSessionId(): number {
    return this.session;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const video = this.videoSize;
    const offered: Size = [
      View.getDefaultSize(video[0], widthSpec),
      View.getDefaultSize(video[1], heightSpec),
    ];
    if (video[0] === 0 || video[1] === 0) return this.setMeasuredDimension(...offered);
    const [older, newer] = [fitted(video, offered), wrapped(video, [widthSpec, heightSpec])];
    this.setMeasuredDimension(
      ...(older.join() !== newer.join() && videoViewsWrapTheirVideo.noted() ? newer : older),
    );
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (event.getAction() === 0) this.toggleController();
    return super.onTouchEvent(event);
  }

  override onKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (!this.ready || !this.controller) return super.onKeyDown(keyCode, event);
    const plays = playsAfter(keyCode, this.isPlaying());
    if (plays === null) {
      if (!event.isSystem()) this.toggleController();
      return super.onKeyDown(keyCode, event);
    }
    if (plays) this.start();
    else this.pause();
    if (plays) this.controller.hide();
    else this.controller.show();
    return true;
  }

  private toggleController(): void {
    if (this.controller?.isShowing()) this.controller.hide();
    else if (this.ready) this.controller?.show();
  }

  private attachController(): void {
    const { controller } = this;
    if (!controller || !this.player) return;
    const parent = this.getParent();
    controller.setMediaPlayer(this);
    controller.setAnchorView(parent instanceof View ? parent : this);
    controller.setEnabled(this.ready !== null);
  }

  private open(): void {
    if (!this.source || !this.hasSurface) return;
    this.suspend();
    const player = (this.player = new MediaPlayer().initMediaPlayer());
    this.buffered = 0;
    player.setAudioSessionId(this.session);
    if (this.soundUse) player.setAudioAttributes(this.soundUse);
    player.setOnPreparedListener({ onPrepared: () => this.prepared(player) });
    player.setOnVideoSizeChangedListener({
      onVideoSizeChanged: (_player, ...size) => {
        this.videoSize = size;
        if (size[0] > 0) this.getHolder().setFixedSize(...size);
      },
    });
    player.setOnCompletionListener({
      onCompletion: () => {
        this.wantsToPlay = false;
        this.controller?.hide();
        this.videoListeners.completion?.onCompletion(player);
      },
    });
    player.setOnErrorListener({
      onError: (_player, what, extra) => this.failed(player, what, extra),
    });
    player.setOnInfoListener({
      onInfo: (...news) => this.videoListeners.info?.onInfo(...news) ?? true,
    });
    player.setOnBufferingUpdateListener({
      onBufferingUpdate: (_player, percent) => void (this.buffered = percent),
    });
    player.setDisplay(this.getHolder());
    player.setScreenOnWhilePlaying(true);
    try {
      player.setDataSourceUri(this.getContext(), this.source.uri, this.source.headers);
    } catch (error) {
      if (!(asThrowable(error) instanceof IOException)) throw error;
      writeLog('W', 'VideoView', `Unable to open content: ${this.source.uri.toString()}`);
      this.failed(player, ERROR_UNKNOWN, 0);
      return;
    }
    player.prepareAsync();
    this.attachController();
  }

  private prepared(player: MediaPlayer): void {
    this.ready = player;
    this.videoListeners.prepared?.onPrepared(player);
    this.controller?.setEnabled(true);
    if (this.wantedPosition !== 0) this.seekTo(this.wantedPosition);
    if (this.wantsToPlay) this.start();
    if (this.wantsToPlay) this.controller?.show();
    else if (this.getCurrentPosition() > 0) this.controller?.show(0);
  }

  private failed(player: MediaPlayer, what: number, extra: number): true {
    this.ready = null;
    this.wantsToPlay = false;
    this.controller?.hide();
    if (this.videoListeners.error?.onError(player, what, extra) || !this.getWindowToken())
      return true;
    new AlertDialogBuilder()
      .initAlertDialogBuilder(this.getContext())
      .setMessage(systemResource('string/VideoView_error_text_unknown'))
      .setPositiveButton(systemResource('string/VideoView_error_button'), {
        onClick: () => this.videoListeners.completion?.onCompletion(player),
      })
      .setCancelable(false)
      .show();
    return true;
  }
}
