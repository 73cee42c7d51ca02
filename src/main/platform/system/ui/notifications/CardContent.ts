import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Icon } from '@android/graphics/drawable/Icon';
import { Typeface } from '@android/graphics/Typeface';
import { R } from '@android/R';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import { Chronometer } from '@android/widget/Chronometer';
import { FrameLayout } from '@android/widget/FrameLayout';
import { ScaleType } from '@android/widget/image-scaling';
import { ImageView } from '@android/widget/ImageView';
import { ProgressBar } from '@android/widget/ProgressBar';
import type { RemoteViews } from '@android/widget/RemoteViews';
import { notificationIconsAreSilhouettes, shadeTakesReplies } from '@rules/notifications';
import { clock, gap, stringOf } from '@vm';
import type { Content } from '../../notifications/content';
import type { Posted } from '../../notifications/Notifications';
import type { System } from '../../System';
import {
  column,
  MATCH_PARENT,
  padded,
  painted,
  pixels,
  pressable,
  row,
  sized,
  stretched,
  words,
  WRAP_CONTENT,
} from '../layout';
import { clockText, currentLook } from '../look';
import { smallIconOf } from './app-content';
import { palette } from './palette';

const MOST_ACTIONS = 3;
const MOST_LINES = 7;
const DARK_CARD = 0xff303030;

/** Lays out what one notification says, in the device's look. */
export class CardContent {
  private readonly colors = palette();
  private readonly content: Content;
  private readonly big: Content['expanded'];

  /** @param toggle Expands or collapses it. Null where the user cannot. */
  constructor(
    private readonly system: System,
    private readonly context: Context,
    private readonly posted: Posted,
    expanded: boolean,
    private readonly toggle: (() => void) | null,
  ) {
    this.content = posted.content;
    this.big = expanded ? posted.content.expanded : null;
  }

  build(): View {
    const { contentView, bigContentView } = this.posted.notification;
    const custom = (this.big && bigContentView) ?? contentView;
    if (custom && !this.content.decorated) return this.custom(custom);
    const body = custom ? this.inflate(custom) : null;
    const top = { classic: this.classic, holo: this.holo, material: this.material }[currentLook()];
    return column(this.context, top.call(this, body), this.picture(), this.actions());
  }

  private get accent(): number {
    const { color } = this.posted.notification;
    return color === 0 ? this.colors.accent : color | 0xff000000;
  }

  private classic(body: View | null): View {
    const { context, colors } = this;
    const title = stretched(padded(this.title(18), 8, 0));
    title.setTypeface(Typeface.DEFAULT_BOLD);
    const icon = this.image(smallIconOf(context, this.posted, colors.text), 25);
    const text = row(context, stretched(body ?? this.details()), this.time(14));
    return padded(column(context, row(context, icon, title), padded(text, 0, 4, 0, 0)), 8, 7);
  }

  private holo(body: View | null): View {
    const { context, colors } = this;
    const small = this.image(smallIconOf(context, this.posted, colors.title), 64);
    const tile = this.largeIcon(64) ?? painted(padded(small, 18, 18), 0x3333b5e5);
    const notes = this.notes();
    const texts = column(
      context,
      row(context, stretched(this.title(18)), this.time(12), this.chevron()),
      body ?? this.details(),
      notes.length > 0 && words(context, notes.join(' · '), 12, colors.text),
    );
    const whole = row(context, tile, stretched(padded(texts, 10, 8)));
    whole.setGravity(Gravity.TOP);
    return whole;
  }

  private material(body: View | null): View {
    const { context, colors, accent } = this;
    const time = this.time(12);
    const notes = [...this.notes(), ...(time ? [''] : [])].map((note) => ` • ${note}`).join('');
    const header = row(
      context,
      this.image(smallIconOf(context, this.posted, accent), 18),
      padded(words(context, this.posted.owner.label, 12, accent), 6, 0, 0, 0),
      notes !== '' && words(context, notes, 12, colors.text),
      time,
      this.chevron(),
    );
    const title = this.title(15);
    title.setTypeface(Typeface.create('sans-serif-medium', 0));
    const texts = body ?? column(context, title, this.details());
    const main = row(context, stretched(padded(texts, 0, 0, 8, 0)), this.largeIcon(40));
    return padded(column(context, header, padded(main, 0, 6, 0, 0)), 16, 12, 16, 14);
  }

  private title(size: number) {
    return words(this.context, (this.big ?? this.content).title, size, this.colors.title);
  }

  private notes(): string[] {
    const { number } = this.posted.notification;
    const counted = number > 0 && currentLook() === 'holo' ? [String(number)] : [];
    return [...this.content.notes.map((note) => stringOf(note)), ...counted];
  }

  private details(): View {
    const { context, colors, big } = this;
    const { text } = big ?? this.content;
    return column(
      context,
      text !== null && words(context, text, 14, colors.text, big ? 10 : 1),
      ...(big?.lines ?? [])
        .slice(0, MOST_LINES)
        .map((line) => words(context, line, 14, colors.text)),
      this.progress(),
    );
  }

  private progress(): View | null {
    const { progress } = this.content;
    if (!progress) return null;
    const bar = new ProgressBar().initProgressBar(
      this.context,
      null,
      R.attr.progressBarStyleHorizontal,
    );
    bar.setIndeterminate(progress.endless);
    bar.setMax(progress.max);
    bar.setProgress(progress.value);
    return bar;
  }

  private time(size: number): View | null {
    const { context, colors, content } = this;
    const when = Number(this.posted.notification.when);
    if (content.time === 'none') return null;
    if (content.time === 'clock') return words(context, clockText(when), size, colors.text);
    const watch = new Chronometer().initChronometer(context);
    watch.setTextSize(size);
    watch.setTextColor(colors.text | 0);
    watch.setCountDown(content.time === 'countdown');
    watch.setBase(BigInt(when - clock.currentTimeMillis() + clock.uptimeMillis()));
    watch.start();
    return watch;
  }

  private chevron(): View | null {
    if (!this.toggle || !this.content.expanded) return null;
    const view = padded(pressable(words(this.context, '›', 16, this.accent), this.toggle), 10, 0);
    view.setRotation(this.big ? -90 : 90);
    view.setContentDescription(this.big ? 'Collapse' : 'Expand');
    return view;
  }

  private image(drawable: Drawable | null, size: number): ImageView {
    const view = sized(new ImageView().initImageView(this.context), size, size);
    view.setImageDrawable(drawable);
    return view;
  }

  private largeIcon(size: number): View | null {
    const { largeIcon } = this.big ?? this.content;
    return largeIcon && this.image(largeIcon.loadDrawable(this.context), size);
  }

  private picture(): View | null {
    if (!this.big?.picture) return null;
    const view = sized(
      this.image(this.big.picture.loadDrawable(this.context), 0),
      MATCH_PARENT,
      176,
    );
    view.setScaleType(ScaleType.CENTER_CROP);
    return view;
  }

  private actions(): View | null {
    const { context, colors } = this;
    const { actions } = this.posted.notification;
    if (!this.big || !actions) return null;
    const material = currentLook() === 'material';
    const buttons = actions.slice(0, MOST_ACTIONS).map((action) => {
      const { icon, title, actionIntent } = action;
      const button = words(context, title, 14, material ? this.accent : colors.title);
      pressable(button, () => {
        if (
          action.getRemoteInputs()?.some((input) => input.getAllowFreeFormInput()) &&
          shadeTakesReplies()
        )
          gap('Replying to a notification in the shade');
        if (actionIntent) this.system.notifications.follow(actionIntent);
      });
      button.setEnabled(actionIntent !== null);
      button.setAllCaps(material);
      button.setGravity(Gravity.CENTER_VERTICAL);
      if (material) return sized(padded(button, 8, 0), WRAP_CONTENT, 48);
      const picture =
        icon === 0
          ? null
          : Icon.createWithResource(this.posted.packageName, icon).loadDrawable(context);
      picture?.setBounds(0, 0, pixels(button, 28), pixels(button, 28));
      button.setCompoundDrawables(picture, null, null, null);
      button.setCompoundDrawablePadding(pixels(button, 8));
      return sized(padded(button, 8, 0), 0, 48, 1);
    });
    const bar = padded(row(context, ...buttons), material ? 8 : 64, 0, 8, 0);
    return material ? painted(bar, 0xffeeeeee) : bar;
  }

  private inflate(views: RemoteViews): View {
    const frame = new FrameLayout().initFrameLayout(this.context);
    frame.addView(
      views.inflate(this.context, frame, (pending) => this.system.notifications.follow(pending)),
    );
    return frame;
  }

  /** An app's own layout gets the background that shades had when the app was built. */
  private custom(views: RemoteViews): View {
    const { targetSdk } = this.posted.owner.manifest;
    const isBig = this.big !== null && views === this.posted.notification.bigContentView;
    const frame = this.inflate(views);
    if (currentLook() === 'material' && !notificationIconsAreSilhouettes(targetSdk))
      painted(frame, DARK_CARD);
    return row(this.context, sized(frame, 0, isBig ? WRAP_CONTENT : 64, 1), this.chevron());
  }
}
