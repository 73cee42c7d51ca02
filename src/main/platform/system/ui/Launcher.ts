import { Category } from '@android/appwidget/widget-service';
import { Typeface } from '@android/graphics/Typeface';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import { FrameLayout } from '@android/widget/FrameLayout';
import { LinearLayout } from '@android/widget/LinearLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { ScrollView } from '@android/widget/ScrollView';
import type { TextView } from '@android/widget/TextView';
import { java } from '@vm';
import type { System } from '../System';
import { appButton, label } from './app-views';
import { clockText, currentLook } from './look';
import { addWidgetButton, widgetGrid } from './widgets/WidgetGrid';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const CELL_DP = 84;

/** The home screen: a clock, and an icon for each app, over the wallpaper. */
@java('com.android.launcher.Launcher', { hidden: true })
export class Launcher extends FrameLayout {
  private clockView: TextView | null = null;

  constructor(private readonly system: System) {
    super();
  }

  /** Builds it anew, for the installed apps and the screen as they are now. */
  arrange(): void {
    const context = this.getContext();
    const { screen } = this.system;
    const page = new LinearLayout().initLinearLayout(context);
    page.setOrientation(LinearLayout.VERTICAL);
    page.setPadding(screen.pixels(8), 0, screen.pixels(8), screen.pixels(8));
    page.addViewWithParams(this.makeClock(), new LinearLayoutParams(MATCH_PARENT, WRAP_CONTENT));
    const widgets = widgetGrid(this.system, context, Category.HOME_SCREEN);
    if (widgets) page.addView(widgets);
    for (const row of this.makeRows())
      page.addViewWithParams(row, new LinearLayoutParams(MATCH_PARENT, WRAP_CONTENT));
    const adder = addWidgetButton(this.system, context, Category.HOME_SCREEN);
    if (adder) page.addView(adder);
    const scroller = new ScrollView().initScrollView(context);
    scroller.setPadding(
      0,
      screen.statusBar.bottom,
      screen.width - screen.appWidth,
      screen.height - screen.appHeight,
    );
    scroller.addView(page);
    this.removeAllViews();
    this.addView(scroller);
  }

  minuteChanged(): void {
    this.clockView?.setText(clockText());
  }

  private makeClock(): View {
    const { screen } = this.system;
    const view = (this.clockView = label(
      this.getContext(),
      clockText(),
      screen.keysAtSide ? 44 : 68,
    ));
    const margin = screen.pixels(screen.keysAtSide ? 8 : 36);
    view.setGravity(Gravity.CENTER_HORIZONTAL);
    view.setPadding(0, margin, 0, margin);
    if (currentLook() !== 'classic')
      view.setTypeface(Typeface.create('sans-serif-light', Typeface.NORMAL));
    return view;
  }

  private makeRows(): View[] {
    const { screen, packages } = this.system;
    const context = this.getContext();
    const columns = Math.max(3, Math.min(6, Math.floor(screen.appWidth / screen.pixels(CELL_DP))));
    const entries = packages.withSettings
      .flatMap((owner) =>
        owner.launchable.map((activity) => ({
          owner,
          activity,
          name: owner.labelOf(activity).toLowerCase(),
        })),
      )
      .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
    return Array.from({ length: Math.ceil(entries.length / columns) }, (_, index) => {
      const row = new LinearLayout().initLinearLayout(context);
      row.setWeightSum(columns);
      row.setBaselineAligned(false);
      for (const { owner, activity } of entries.slice(index * columns, (index + 1) * columns)) {
        const button = appButton(context, owner, activity, 'top', () =>
          this.system.launch(owner, activity),
        );
        button.setGravity(Gravity.CENTER_HORIZONTAL);
        row.addViewWithParams(button, new LinearLayoutParams(0, WRAP_CONTENT, 1));
      }
      return row;
    });
  }
}
