import { Activity } from '@android/app/Activity';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import { LinearLayout } from '@android/widget/LinearLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { RadioButton } from '@android/widget/RadioButton';
import { ScrollView } from '@android/widget/ScrollView';
import { TextView } from '@android/widget/TextView';
import { java } from '@vm';
import type { AppContext } from '../app/AppContext';
import type { System } from '../System';
import { Click } from '../ui/app-views';
import { currentLook } from '../ui/look';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const HEADING_COLORS = { classic: 0xffffb400, holo: 0xff33b5e5, material: 0xff80cbc4 };

/** A page of Settings: a column of rows, which is built anew after each change. */
@java('com.android.settings.SettingsPage', { hidden: true })
export abstract class SettingsPage extends Activity {
  private column: LinearLayout | null = null;

  protected abstract rows(): View[];

  protected get services(): System {
    return (this.getBaseContext() as AppContext).app.system;
  }

  override onResume(): void {
    super.onResume();
    this.refresh();
  }

  protected dp(size: number): number {
    return this.services.screen.pixels(size);
  }

  protected text(text: string, size: number, color = 'textColorPrimary'): TextView {
    const view = new TextView().initTextView(this);
    view.setText(text);
    view.setTextSize(size);
    view.setTextColor(styledAttributes(this, null).color(color, -1));
    return view;
  }

  protected heading(text: string): View {
    const view = this.text(text, 14);
    view.setTextColor(HEADING_COLORS[currentLook()] | 0);
    view.setPadding(this.dp(16), this.dp(18), this.dp(16), this.dp(4));
    return view;
  }

  protected onClick(view: View, action: () => void): void {
    view.setFocusable(true);
    view.setBackground(styledAttributes(this, null).drawable('selectableItemBackground'));
    view.setOnClickListener(
      new Click(() => {
        action();
        this.refresh();
      }),
    );
  }

  protected row(
    title: string,
    summary: string | null,
    before: View[] = [],
    after: View[] = [],
  ): View {
    const texts = new LinearLayout().initLinearLayout(this);
    texts.setOrientation(LinearLayout.VERTICAL);
    texts.addView(this.text(title, 17));
    if (summary) texts.addView(this.text(summary, 13, 'textColorSecondary'));
    const row = new LinearLayout().initLinearLayout(this);
    row.setGravity(Gravity.CENTER_VERTICAL);
    row.setMinimumHeight(this.dp(48));
    row.setPadding(this.dp(16), this.dp(6), this.dp(12), this.dp(6));
    for (const view of before) row.addView(view);
    row.addViewWithParams(texts, new LinearLayoutParams(0, WRAP_CONTENT, 1));
    for (const view of after) row.addView(view);
    return row;
  }

  protected link(title: string, summary: string | null, action: () => void): View {
    const row = this.row(title, summary);
    this.onClick(row, action);
    return row;
  }

  /** Only shows a choice. The row around it takes the touch. */
  protected radio(isChecked: boolean): View {
    const radio = new RadioButton().initRadioButton(this);
    radio.setChecked(isChecked);
    radio.setClickable(false);
    radio.setFocusable(false);
    return radio;
  }

  protected choices<T>(
    options: readonly (readonly [T, string])[],
    chosen: T,
    choose: (value: T) => void,
  ): View[] {
    return options.map(([value, label]) => {
      const row = this.row(label, null, [], [this.radio(value === chosen)]);
      this.onClick(row, () => choose(value));
      return row;
    });
  }

  private refresh(): void {
    const column = (this.column ??= this.openColumn());
    const focused = column.indexOfChild(column.getFocusedChild());
    column.removeAllViews();
    for (const row of this.rows())
      column.addViewWithParams(row, new LinearLayoutParams(MATCH_PARENT, WRAP_CONTENT));
    column.getChildAt(focused)?.requestFocus();
  }

  private openColumn(): LinearLayout {
    const column = new LinearLayout().initLinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    const scroller = new ScrollView().initScrollView(this);
    scroller.addView(column);
    this.setContentView(scroller);
    return column;
  }
}
