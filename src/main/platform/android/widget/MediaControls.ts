import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import { setShown } from '@android/view/window/furniture';
import { ImageButton } from './ImageButton';
import { LinearLayout } from './LinearLayout';
import { LinearLayoutParams } from './LinearLayoutParams';
import { SeekBar } from './SeekBar';
import { TextView } from './TextView';

const [MATCH_PARENT, WRAP_CONTENT] = [-1, -2];
const VERTICAL = 1;
const [BACKGROUND, TEXT] = [0xcc000000 | 0, 0xffe0e0e0 | 0];
const STEPS = 1000;

function clockTime(millis: number): string {
  const seconds = Math.floor(Math.max(0, millis) / 1000);
  const rest = [Math.floor(seconds / 60) % 60, seconds % 60].map((part) =>
    String(part).padStart(2, '0'),
  );
  return [...(seconds >= 3600 ? [Math.floor(seconds / 3600)] : []), ...rest].join(':');
}

function dress(button: ImageButton, icon: string, description: string): void {
  button.setImageResource(systemResource(`drawable/ic_media_${icon}`));
  button.setContentDescription(description);
}

/** The views of a `MediaController`: a row of buttons over a seek bar between two times. */
export class MediaControls {
  readonly root: LinearLayout;
  readonly previous: ImageButton;
  readonly rewind: ImageButton;
  readonly toggle: ImageButton;
  readonly forward: ImageButton;
  readonly next: ImageButton;
  readonly bar: SeekBar;
  private readonly elapsed: TextView;
  private readonly total: TextView;

  constructor(context: Context) {
    const dips = (length: number) =>
      Math.round(length * context.getResources().getDisplayMetrics().density);
    const add = <Child extends View>(
      parent: LinearLayout,
      child: Child,
      width: number,
      height: number,
      weight = 0,
    ) => {
      parent.addViewWithParams(child, new LinearLayoutParams(width, height, weight));
      return child;
    };
    const root = (this.root = new LinearLayout().initLinearLayout(context));
    root.setOrientation(VERTICAL);
    root.setBackgroundColor(BACKGROUND);
    root.setPadding(dips(8), dips(4), dips(8), dips(4));
    const [buttons, times] = [0, 1].map(() => {
      const row = add(
        root,
        new LinearLayout().initLinearLayout(context),
        MATCH_PARENT,
        WRAP_CONTENT,
      );
      row.setGravity(Gravity.CENTER);
      return row;
    });
    const button = (icon: string, description: string) => {
      const made = add(buttons, new ImageButton().initImageButton(context), dips(60), dips(48));
      made.setBackgroundColor(0);
      dress(made, icon, description);
      return made;
    };
    const time = () => {
      const made = add(times, new TextView().initTextView(context), WRAP_CONTENT, WRAP_CONTENT);
      made.setTextColor(TEXT);
      made.setText(clockTime(0));
      return made;
    };
    this.previous = button('previous', 'Previous track');
    this.rewind = button('rew', 'Rewind');
    this.toggle = button('play', 'Play');
    this.forward = button('ff', 'Fast forward');
    this.next = button('next', 'Next track');
    for (const each of [this.previous, this.next]) setShown(each, false);
    this.elapsed = time();
    this.bar = add(times, new SeekBar().initSeekBar(context), 0, WRAP_CONTENT, 1);
    this.bar.setMax(STEPS);
    this.total = time();
  }

  showPlaying(isPlaying: boolean): void {
    dress(this.toggle, isPlaying ? 'pause' : 'play', isPlaying ? 'Pause' : 'Play');
  }

  showTime(position: number, duration: number, bufferedPercent: number, movesBar: boolean): void {
    this.elapsed.setText(clockTime(position));
    this.total.setText(clockTime(duration));
    if (movesBar && duration > 0) this.bar.setProgress(Math.round((position * STEPS) / duration));
    this.bar.setSecondaryProgress((bufferedPercent * STEPS) / 100);
  }
}
