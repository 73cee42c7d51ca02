import { Typeface } from '@android/graphics/Typeface';
import { Gravity } from '@android/view/Gravity';
import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import type { View } from '@android/view/View';
import { Button } from '@android/widget/Button';
import { FrameLayout, FrameLayoutParams } from '@android/widget/FrameLayout';
import type { LinearLayout } from '@android/widget/LinearLayout';
import { ScrollView } from '@android/widget/ScrollView';
import { DateFormat } from '@android/text/format/DateFormat';
import { clock, java } from '@vm';
import { isClearable, isOngoing, type Posted } from '../../notifications/Notifications';
import type { System } from '../../System';
import { Click } from '../app-views';
import {
  column,
  divider,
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
import { loadFor } from './app-content';
import { Card } from './Card';
import { CardContent } from './CardContent';
import { palette } from './palette';

export const WIDEST_DP = 480;
const SLIDE_MILLIS = 200n;

const keyOf = ({ packageName, tag, id }: Posted) => JSON.stringify([packageName, tag, id]);

/** The panel that the status bar pulls down, with every notification. */
@java('com.android.systemui.Shade', { hidden: true })
export class Shade extends FrameLayout {
  private panel: LinearLayout | null = null;
  private list: LinearLayout | null = null;
  private header: LinearLayout | null = null;
  /** What the user has expanded or collapsed. Otherwise only the first is expanded. */
  private readonly expansions = new Map<string, boolean>();

  constructor(private readonly system: System) {
    super();
  }

  /** Builds it, hidden above the screen. */
  build(): this {
    const context = this.getContext();
    const material = currentLook() === 'material';
    this.list = column(context);
    this.header = painted(column(context), palette().header);
    const scroller = new ScrollView().initScrollView(context);
    scroller.addView(this.list);
    const handle = !material && this.makeHandle();
    this.panel = column(
      context,
      this.header,
      sized(scroller, MATCH_PARENT, WRAP_CONTENT, 1),
      handle,
    );
    if (material) this.panel.setElevation(pixels(this, 8));
    painted(this.panel, material ? palette().line : palette().panel);
    this.panel.setTranslationY(-this.system.screen.height);
    this.addViewWithParams(
      this.panel,
      new FrameLayoutParams(
        MATCH_PARENT,
        material ? WRAP_CONTENT : MATCH_PARENT,
        Gravity.CENTER_HORIZONTAL,
      ),
    );
    this.arrange();
    return this;
  }

  arrange(): void {
    const { panel, list, header, system } = this;
    if (!panel || !list || !header) return;
    const { shown } = system.notifications;
    const context = this.getContext();
    const params = panel.getLayoutParams();
    if (params) params.width = Math.min(system.screen.appWidth, pixels(this, WIDEST_DP));
    header.removeAllViews();
    header.addView(this.makeHeader(shown.some(isClearable)));
    list.removeAllViews();
    for (const [index, posted] of shown.entries()) {
      const startsSection = index === 0 || isOngoing(shown[index - 1]) !== isOngoing(posted);
      if (currentLook() === 'classic' && startsSection)
        list.addView(this.makeHeading(isOngoing(posted) ? 'Ongoing' : 'Notifications'));
      else if (index > 0) list.addView(divider(context, palette().line));
      const card = this.makeCard(posted, index === 0);
      if (card) list.addView(card);
    }
    if (shown.length > 0) return;
    const empty = padded(words(context, 'No notifications', 16, 0xff8a8a8a), 16, 32);
    empty.setGravity(Gravity.CENTER);
    list.addView(empty);
  }

  /** Follows a finger that is this far below the status bar. */
  pullTo(distance: number): void {
    const height = this.panel?.getHeight() || this.system.screen.height;
    this.panel?.setTranslationY(Math.min(0, distance - height));
  }

  slideOpen(): void {
    this.panel?.animate().translationY(0).setDuration(SLIDE_MILLIS);
  }

  /** A touch that nothing on it wants closes it. */
  override onTouchEvent(event: MotionEvent): boolean {
    if (event.getActionMasked() === MotionEvent.ACTION_UP) this.system.ui.closeShade();
    return true;
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    if (event.getKeyCode() !== KeyEvent.KEYCODE_BACK) return super.dispatchKeyEvent(event);
    if (event.getAction() === KeyEvent.ACTION_UP) this.system.ui.closeShade();
    return true;
  }

  private makeCard(posted: Posted, first: boolean): View | null {
    const { system } = this;
    const context = this.getContext();
    const expanded = this.expansions.get(keyOf(posted)) ?? first;
    const toggle = () => {
      this.expansions.set(keyOf(posted), !expanded);
      this.arrange();
    };
    const content = loadFor(system, posted, () =>
      new CardContent(system, context, posted, expanded, toggle).build(),
    );
    return content && new Card(system, posted).initFrameLayout(context).holding(content);
  }

  private makeHeader(clearable: boolean): View {
    const context = this.getContext();
    const { heading } = palette();
    const look = currentLook();
    const date = DateFormat.format(
      look === 'classic' ? 'MMMM d, yyyy' : 'EEEE, MMMM d',
      BigInt(clock.currentTimeMillis()),
    );
    const day = words(context, date, look === 'classic' ? 18 : look === 'holo' ? 12 : 14, heading);
    day.setAllCaps(look === 'holo');
    const time = words(context, clockText(), look === 'holo' ? 32 : 22, heading);
    time.setTypeface(Typeface.create('sans-serif-light', 0));
    const line = row(
      context,
      look !== 'classic' && padded(time, 0, 0, 12, 0),
      stretched(day),
      clearable && this.makeClearButton(),
    );
    return sized(padded(line, look === 'material' ? 16 : 10, 0, 4, 0), MATCH_PARENT, 56);
  }

  private makeClearButton(): View {
    const context = this.getContext();
    const clear = () => {
      this.system.notifications.clear();
      this.system.ui.closeShade();
    };
    if (currentLook() === 'classic') {
      const button = new Button().initButton(context);
      button.setText('Clear');
      button.setOnClickListener(new Click(clear));
      return sized(button, 84, WRAP_CONTENT);
    }
    const button = padded(
      pressable(words(context, 'Clear all', 13, palette().heading), clear),
      12,
      16,
    );
    button.setAllCaps(true);
    return button;
  }

  private makeHeading(text: string): View {
    const heading = padded(words(this.getContext(), text, 14, palette().heading), 8, 3);
    heading.setTypeface(Typeface.DEFAULT_BOLD);
    return painted(heading, 0xff3c3c3c);
  }

  private makeHandle(): View {
    const context = this.getContext();
    const color = currentLook() === 'holo' ? palette().accent : palette().line;
    const handle = row(context, painted(sized(column(context), 56, 4), color, 2));
    handle.setGravity(Gravity.CENTER);
    return painted(sized(handle, MATCH_PARENT, 28), palette().header);
  }
}
