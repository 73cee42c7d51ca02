import type { Context } from '@android/content/Context';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Gravity } from '@android/view/Gravity';
import type { KeyEvent } from '@android/view/KeyEvent';
import type { OnClickListener } from '@android/view/listeners';
import type { MotionEvent } from '@android/view/MotionEvent';
import type { View } from '@android/view/View';
import { setShown } from '@android/view/window/furniture';
import { api, java, javaInterface } from '@vm';
import { FrameLayout, FrameLayoutParams } from './FrameLayout';
import { MediaControls } from './MediaControls';
import { PopupWindow } from './PopupWindow';

export interface MediaPlayerControl {
  start(): void;
  pause(): void;
  getDuration(): number;
  getCurrentPosition(): number;
  seekTo(millis: number): void;
  isPlaying(): boolean;
  getBufferPercentage(): number;
  canPause(): boolean;
  canSeekBackward(): boolean;
  canSeekForward(): boolean;
  getAudioSessionId(): number;
}
export const MediaPlayerControl = javaInterface<MediaPlayerControl>(
  'android.widget.MediaController$MediaPlayerControl',
  {
    methods: {
      start: '()V',
      pause: '()V',
      getDuration: '()I',
      getCurrentPosition: '()I',
      seekTo: '(I)V',
      isPlaying: '()Z',
      getBufferPercentage: '()I',
      canPause: ['()Z', { since: 5 }],
      canSeekBackward: ['()Z', { since: 5 }],
      canSeekForward: ['()Z', { since: 5 }],
      getAudioSessionId: ['()I', { since: 18 }],
    },
  },
);

const SHOWN_MILLIS = 3000;
const REFRESH_MILLIS = 250;
const [BACK_MILLIS, FORWARD_MILLIS] = [5000, 15000];
const [MATCH_PARENT, WRAP_CONTENT] = [-1, -2];
const Key = {
  BACK: 4,
  SPACE: 62,
  HEADSET: 79,
  MENU: 82,
  PLAY_PAUSE: 85,
  STOP: 86,
  PLAY: 126,
  PAUSE: 127,
};

/** Whether a media key asks for playing or for pausing. Null for any other key. */
export function playsAfter(keyCode: number, isPlaying: boolean): boolean | null {
  if (keyCode === Key.HEADSET || keyCode === Key.PLAY_PAUSE) return !isPlaying;
  if (keyCode === Key.STOP || keyCode === Key.PAUSE) return false;
  return keyCode === Key.PLAY ? true : null;
}

/** Floats over the foot of its anchor. One that is in a layout stays where it is. */
@java('android.widget.MediaController')
export class MediaController extends FrameLayout {
  declare private controls: MediaControls;
  private player: MediaPlayerControl | null = null;
  private anchor: View | null = null;
  private popup: PopupWindow | null = null;
  private isDragging = false;
  private readonly ticks = new Handler().initHandler(Looper.getMainLooper());
  private readonly hiding = new Handler().initHandler(Looper.getMainLooper());

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Z)V')
  initMediaController(context: Context, option: AttributeSet | boolean | null = true): this {
    this.initFrameLayout(context, typeof option === 'boolean' ? null : option);
    const controls = (this.controls = new MediaControls(context));
    this.addViewWithParams(controls.root, new FrameLayoutParams(MATCH_PARENT, WRAP_CONTENT));
    controls.toggle.setOnClickListener({ onClick: () => this.play(!this.player?.isPlaying()) });
    controls.rewind.setOnClickListener({ onClick: () => this.skip(-BACK_MILLIS) });
    controls.forward.setOnClickListener({ onClick: () => this.skip(FORWARD_MILLIS) });
    for (const button of [controls.rewind, controls.forward]) setShown(button, option !== false);
    controls.bar.setOnSeekBarChangeListener({
      onStartTrackingTouch: () => {
        this.isDragging = true;
        this.show(0);
      },
      onProgressChanged: (bar, progress, fromUser) => {
        if (fromUser)
          this.player?.seekTo(Math.round((this.player.getDuration() * progress) / bar.getMax()));
      },
      onStopTrackingTouch: () => {
        this.isDragging = false;
        this.show();
      },
    });
    return this;
  }

  @api('(Landroid/widget/MediaController$MediaPlayerControl;)V') setMediaPlayer(
    player: MediaPlayerControl | null,
  ): void {
    this.player = player;
  }

  @api('(Landroid/view/View;)V') setAnchorView(anchor: View | null): void {
    this.anchor = anchor;
  }

  @api('(Landroid/view/View$OnClickListener;Landroid/view/View$OnClickListener;)V')
  setPrevNextListeners(next: OnClickListener | null, previous: OnClickListener | null): void {
    for (const [button, listener] of [
      [this.controls.next, next],
      [this.controls.previous, previous],
    ] as const) {
      button.setOnClickListener(listener);
      button.setEnabled(listener !== null);
      setShown(button, true);
    }
  }

  @api('()V') @api('(I)V') show(millis = SHOWN_MILLIS): void {
    const { anchor } = this;
    if (!this.popup && anchor?.getWindowToken() && !this.getParent()) this.float(anchor);
    this.refresh();
    this.hiding.removeCallbacksAndMessages(null);
    if (millis > 0) this.hiding.schedule(() => this.hide(), millis);
  }

  @api('()V') hide(): void {
    const { popup } = this;
    this.popup = null;
    popup?.dismiss();
  }

  @api('()Z') isShowing(): boolean {
    return this.popup !== null;
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    this.enableControls();
  }

  override onTouchEvent(_event: MotionEvent): boolean {
    this.show();
    return true;
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    const code = event.getKeyCode();
    const plays = playsAfter(
      code === Key.SPACE ? Key.PLAY_PAUSE : code,
      this.player?.isPlaying() ?? false,
    );
    const hides = code === Key.BACK || code === Key.MENU;
    if (plays === null && !hides) {
      this.show();
      return super.dispatchKeyEvent(event);
    }
    if (event.getAction() !== 0 || event.getRepeatCount() > 0) return true;
    if (plays === null) this.hide();
    else this.play(plays);
    return true;
  }

  private float(anchor: View): void {
    const popup = (this.popup = new PopupWindow().initWithContent(
      this,
      anchor.getWidth(),
      WRAP_CONTENT,
      true,
    ));
    const place = new Int32Array(2);
    anchor.getLocationInWindow(place);
    const below = anchor.getRootView().getHeight() - place[1] - anchor.getHeight();
    popup.setTouchModal(false);
    popup.setOnDismissListener({ onDismiss: () => this.popup === popup && this.hide() });
    popup.showAtLocation(anchor, Gravity.BOTTOM | Gravity.LEFT, place[0], below);
  }

  private enableControls(): void {
    const { player, controls } = this;
    const isOn = this.isEnabled();
    const [back, forward] = [
      player?.canSeekBackward() !== false,
      player?.canSeekForward() !== false,
    ];
    controls.toggle.setEnabled(isOn && player?.canPause() !== false);
    controls.rewind.setEnabled(isOn && back);
    controls.forward.setEnabled(isOn && forward);
    controls.bar.setEnabled(isOn && (back || forward));
  }

  private refresh(): void {
    const { player, controls } = this;
    this.ticks.removeCallbacksAndMessages(null);
    if (!player || (!this.popup && !this.getWindowToken())) return;
    this.enableControls();
    controls.showPlaying(player.isPlaying());
    controls.showTime(
      player.getCurrentPosition(),
      player.getDuration(),
      player.getBufferPercentage(),
      !this.isDragging,
    );
    if (player.isPlaying() || this.isDragging)
      this.ticks.schedule(() => this.refresh(), REFRESH_MILLIS);
  }

  private play(plays: boolean): void {
    if (plays) this.player?.start();
    else this.player?.pause();
    this.show();
  }

  private skip(millis: number): void {
    this.player?.seekTo(Math.max(0, this.player.getCurrentPosition() + millis));
    this.show();
  }
}
