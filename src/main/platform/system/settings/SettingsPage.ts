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
import { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import { CheckBox } from '@android/widget/CheckBox';
import { ImageView } from '@android/widget/ImageView';
import type { AppProcess } from '../app/AppProcess';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const HEADING_COLORS = { classic: 0xffffb400, holo: 0xff33b5e5, material: 0xff80cbc4 };

/** A page of Settings: a column of rows, which is built anew after each change. */
@java('com.android.settings.SettingsPage', { hidden: true })
export abstract class SettingsPage extends Activity {
  private column: LinearLayout | null = null;

  protected abstract rows(): View[];

  protected get appProcess(): AppProcess {
    return (this.getBaseContext() as AppContext).app;
  }

  protected get services(): System {
    return this.appProcess.system;
  }

  protected pageIntent(name: string): Intent {
    const settings = this.getPackageName();
    return new Intent().setComponent(new ComponentName(settings, `${settings}.${name}`));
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

  protected caption(text: string): View {
    const view = this.text(text, 13, 'textColorSecondary');
    view.setPadding(this.dp(16), 0, this.dp(16), this.dp(4));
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

  protected toggle(
    title: string,
    summary: string | null,
    isOn: boolean,
    set: (isOn: boolean) => void,
    buttons: View[] = [],
  ): View {
    const box = new CheckBox().initCheckBox(this);
    box.setChecked(isOn);
    box.setClickable(false);
    box.setFocusable(false);
    const row = this.row(title, summary, [], [...buttons, box]);
    this.onClick(row, () => set(!isOn));
    return row;
  }

  protected gear(description: string, action: () => void): View {
    const button = new ImageView().initImageView(this);
    button.setImageResource(
      this.getResources().getIdentifier('gear', 'drawable', this.getPackageName()),
    );
    button.setContentDescription(description);
    button.setPadding(this.dp(12), this.dp(12), this.dp(12), this.dp(12));
    button.setLayoutParams(new LinearLayoutParams(this.dp(48), this.dp(48)));
    this.onClick(button, action);
    return button;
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

  protected refresh(): void {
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
