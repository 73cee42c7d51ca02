import { MediaKey } from '@android/media/media-buttons';
import { currentRemoteControl, remoteDisplays } from '@android/media/remote-controls';
import {
  MetadataKey,
  PlayState,
  type RemoteControlClient,
} from '@android/media/RemoteControlClient';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { R } from '@android/R';
import { Gravity } from '@android/view/Gravity';
import { View } from '@android/view/View';
import { ImageView } from '@android/widget/ImageView';
import { LinearLayout } from '@android/widget/LinearLayout';
import { OnSeekBarChangeListener, SeekBar } from '@android/widget/SeekBar';
import type { TextView } from '@android/widget/TextView';
import { lockScreenLacksRemoteControl, remoteControlScrubs } from '@rules/containers';
import { java } from '@vm';
import {
  column,
  MATCH_PARENT,
  padded,
  painted,
  pressable,
  row,
  sized,
  stretched,
  words,
  WRAP_CONTENT,
} from './layout';
import { WHITE } from './look';

/** `RemoteControlClient.FLAG_KEY_MEDIA_*`. */
const Control = {
  PREVIOUS: 1,
  REWIND: 2,
  PLAY: 4,
  PLAY_PAUSE: 8,
  PAUSE: 16,
  STOP: 32,
  FAST_FORWARD: 64,
  NEXT: 128,
  POSITION_UPDATE: 256,
};
const WIDTH_DP = 320;
const TICK_MILLIS = 1000;
const DIM = 0xb3ffffff;

function timeText(millis: number): string {
  const seconds = Math.floor(millis / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

const isUnderWay = ({ state }: RemoteControlClient) =>
  state >= PlayState.PLAYING && state <= PlayState.BUFFERING;

/** The lock screen's controls for the music that an app plays. It is gone while there is none. */
@java('com.android.keyguard.TransportPanel', {
  hidden: true,
  implements: [OnSeekBarChangeListener],
})
export class TransportPanel extends LinearLayout implements OnSeekBarChangeListener {
  private readonly updates = new Handler().initHandler(Looper.getMainLooper());
  private client: RemoteControlClient | undefined;
  /** What the views were made from, so that they are not replaced under a finger for nothing. */
  private madeFrom: unknown[] = [];
  private progress: { bar: SeekBar; time: TextView } | null = null;
  private isScrubbing = false;

  private readonly changed = () => void this.updates.schedule(() => this.refresh());

  constructor(private readonly hasOnlyButtons: boolean) {
    super();
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.setOrientation(LinearLayout.VERTICAL);
    painted(padded(sized(this, WIDTH_DP, WRAP_CONTENT), 12, 12, 12, 4), 0x99000000, 4);
    this.setVisibility(View.GONE);
    if (lockScreenLacksRemoteControl()) return;
    remoteDisplays.add(this.changed);
    this.changed();
  }

  override onDetachedFromWindow(): void {
    remoteDisplays.delete(this.changed);
    this.updates.removeCallbacksAndMessages(null);
    super.onDetachedFromWindow();
  }

  onProgressChanged(_bar: SeekBar, millis: number, fromUser: boolean): void {
    this.progress?.time.setText(timeText(millis));
    if (fromUser && !this.isScrubbing) this.client?.seek(millis);
  }

  onStartTrackingTouch(): void {
    this.isScrubbing = true;
  }

  onStopTrackingTouch(bar: SeekBar): void {
    this.isScrubbing = false;
    this.client?.seek(bar.getProgress());
  }

  private refresh(): void {
    this.updates.removeCallbacksAndMessages(null);
    const client = (this.client = currentRemoteControl());
    const isShown = client !== undefined && client.state > PlayState.STOPPED;
    this.setVisibility(isShown ? View.VISIBLE : View.GONE);
    if (!isShown) return;
    const { metadata, controls, takesSeeks, position } = client;
    const sources = [client, metadata, controls, takesSeeks, isUnderWay(client), position === null];
    if (sources.some((source, index) => source !== this.madeFrom[index])) this.arrange(client);
    this.madeFrom = sources;
    if (!this.isScrubbing) this.progress?.bar.setProgress(Math.round(position ?? 0));
    if (!remoteControlScrubs() || client.state !== PlayState.PLAYING) return;
    client.checkPosition();
    this.updates.schedule(() => this.refresh(), TICK_MILLIS);
  }

  private arrange(client: RemoteControlClient): void {
    this.removeAllViews();
    this.progress = null;
    this.isScrubbing = false;
    const details = this.hasOnlyButtons ? [] : [this.heading(client), this.scrubber(client)];
    for (const part of [...details, this.buttons(client)])
      if (part) this.addView(sized(part, MATCH_PARENT, WRAP_CONTENT));
  }

  private heading({ metadata: { texts, artwork } }: RemoteControlClient): View {
    const context = this.getContext();
    const artist = texts.get(MetadataKey.ARTIST) ?? texts.get(MetadataKey.ALBUM_ARTIST);
    const credit = [artist, texts.get(MetadataKey.ALBUM)].filter(Boolean).join(' – ');
    const cover = artwork && sized(new ImageView().initImageView(context), 56, 56);
    cover?.setImageBitmap(artwork);
    const lines = column(
      context,
      words(context, texts.get(MetadataKey.TITLE) ?? '', 18, WHITE),
      credit !== '' && words(context, credit, 14, DIM),
    );
    return row(context, cover, padded(stretched(lines), cover ? 12 : 0, 0, 0));
  }

  private scrubber({ metadata, position, controls, takesSeeks }: RemoteControlClient): View | null {
    const duration = Math.min(metadata.numbers.get(MetadataKey.DURATION) ?? 0, 0x7fffffff);
    if (!remoteControlScrubs() || position === null || duration <= 0) return null;
    const context = this.getContext();
    const bar = stretched(new SeekBar().initSeekBar(context));
    const time = words(context, timeText(0), 12, DIM);
    bar.setMax(duration);
    bar.setEnabled(takesSeeks && (controls & Control.POSITION_UPDATE) !== 0);
    bar.setContentDescription('Position');
    bar.setOnSeekBarChangeListener(this);
    this.progress = { bar, time };
    return padded(row(context, time, bar, words(context, timeText(duration), 12, DIM)), 0, 8, 0, 0);
  }

  private buttons(client: RemoteControlClient): View {
    const context = this.getContext();
    const has = (control: number) => (client.controls & control) !== 0;
    const button = (control: number, name: string, icon: number, keyCode: number) => {
      if (!has(control)) return null;
      const view = padded(sized(new ImageView().initImageView(context), 56, 48), 8, 8);
      view.setImageResource(icon);
      view.setContentDescription(name);
      return pressable(view, () => client.press(keyCode));
    };
    const toggle = (key: number) => (has(Control.PLAY_PAUSE) ? MediaKey.PLAY_PAUSE : key);
    const { drawable } = R;
    const halt = toggle(has(Control.PAUSE) ? MediaKey.PAUSE : MediaKey.STOP);
    const buttons = row(
      context,
      button(Control.PREVIOUS, 'Previous track', drawable.ic_media_previous, MediaKey.PREVIOUS),
      button(Control.REWIND, 'Rewind', drawable.ic_media_rew, MediaKey.REWIND),
      isUnderWay(client)
        ? button(
            Control.PLAY_PAUSE | Control.PAUSE | Control.STOP,
            'Pause',
            drawable.ic_media_pause,
            halt,
          )
        : button(
            Control.PLAY_PAUSE | Control.PLAY,
            'Play',
            drawable.ic_media_play,
            toggle(MediaKey.PLAY),
          ),
      button(Control.FAST_FORWARD, 'Fast forward', drawable.ic_media_ff, MediaKey.FAST_FORWARD),
      button(Control.NEXT, 'Next track', drawable.ic_media_next, MediaKey.NEXT),
    );
    buttons.setGravity(Gravity.CENTER);
    return buttons;
  }
}
