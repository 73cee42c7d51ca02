import type { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import { contextOf } from '@android/graphics/drawable/Icon';
import { Rect } from '@android/graphics/Rect';
import { Bundle } from '@android/os/Bundle';
import { writeLog } from '@android/util/logcat';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import type { Adapter } from '@android/widget/Adapter';
import { FrameLayout, FrameLayoutParams } from '@android/widget/FrameLayout';
import { RemoteAdapter } from '@android/widget/remote/RemoteAdapter';
import { RemoteViews, type ViewsHost } from '@android/widget/RemoteViews';
import { TextView } from '@android/widget/TextView';
import { Exception } from '@java/lang/exceptions';
import { widgetsGetPadding } from '@rules/home-screen';
import { api, java } from '@vm';
import type { AppWidgetProviderInfo } from './AppWidgetProviderInfo';
import { Category, WidgetOption, widgetService } from './widget-service';

const PADDING_DP = 8;

@java('android.appwidget.AppWidgetHostView', { since: 3 })
export class AppWidgetHostView extends FrameLayout {
  private widgetId = 0;
  private info: AppWidgetProviderInfo | null = null;
  /** The layout of the child, where a later update may be applied to it. */
  private shownLayout = 0;
  private readonly adapters = new Map<number, RemoteAdapter>();

  private readonly viewsHost: ViewsHost = {
    click: (pending, fillIn) => widgetService().click(this.widgetId, pending, fillIn),
    adapterFor: (viewId, intent) => this.adapterFor(viewId, intent),
  };

  @api('<init>(Landroid/content/Context;)V') initAppWidgetHostView(context: Context): this {
    return this.initFrameLayout(context);
  }

  @api(
    '(Landroid/content/Context;Landroid/content/ComponentName;Landroid/graphics/Rect;)Landroid/graphics/Rect;',
    { since: 15 },
  )
  static getDefaultPaddingForWidget(
    context: Context,
    provider: ComponentName,
    out: Rect | null,
  ): Rect {
    const { targetSdkVersion } = contextOf(context, provider.getPackageName()).getApplicationInfo();
    const { density } = context.getResources().getDisplayMetrics();
    const side = widgetsGetPadding(targetSdkVersion) ? Math.round(PADDING_DP * density) : 0;
    const padding = out ?? new Rect();
    padding.set(side, side, side, side);
    return padding;
  }

  @api('(ILandroid/appwidget/AppWidgetProviderInfo;)V') setAppWidget(
    id: number,
    info: AppWidgetProviderInfo | null,
  ): void {
    this.widgetId = id;
    this.info = info;
    if (!info?.provider) return;
    const { left } = AppWidgetHostView.getDefaultPaddingForWidget(
      this.getContext(),
      info.provider,
      null,
    );
    this.setPadding(left, left, left, left);
    this.setContentDescription(info.label);
  }

  @api('()I') getAppWidgetId(): number {
    return this.widgetId;
  }

  @api('()Landroid/appwidget/AppWidgetProviderInfo;')
  getAppWidgetInfo(): AppWidgetProviderInfo | null {
    return this.info;
  }

  @api('(Landroid/os/Bundle;)V', { since: 16 }) updateAppWidgetOptions(options: Bundle): void {
    widgetService().updateOptions(this.widgetId, options);
  }

  /** The sizes are dp, and include the padding. */
  @api('(Landroid/os/Bundle;IIII)V', { since: 16 }) updateAppWidgetSize(
    given: Bundle | null,
    minWidth: number,
    minHeight: number,
    maxWidth: number,
    maxHeight: number,
  ): void {
    const { density } = this.getResources().getDisplayMetrics();
    const padding = Math.round((2 * this.getPaddingLeft()) / density);
    const before = widgetService().optionsOf(this.widgetId);
    const options = given ?? new Bundle();
    const sizes = Object.entries({
      [WidgetOption.MIN_WIDTH]: minWidth - padding,
      [WidgetOption.MIN_HEIGHT]: minHeight - padding,
      [WidgetOption.MAX_WIDTH]: maxWidth - padding,
      [WidgetOption.MAX_HEIGHT]: maxHeight - padding,
    });
    if (sizes.every(([key, size]) => before.getInt(key) === size)) return;
    for (const [key, size] of sizes) options.putInt(key, size);
    this.updateAppWidgetOptions(options);
  }

  @api('(Landroid/widget/RemoteViews;)V') updateAppWidget(views: RemoteViews | null): void {
    const shown = this.getChildAt(0);
    const layout = views?.fitting(this.getContext()).getLayoutId() ?? 0;
    const isSame = layout !== 0 && layout === this.shownLayout;
    if (!isSame) this.adapters.clear();
    this.shownLayout = layout;
    const content = this.guarded(() => {
      if (!views) return this.getDefaultView();
      if (!isSame || !shown) return views.inflateIn(this.getContext(), this, this.viewsHost);
      views.applyChanges(shown, this.viewsHost);
      return shown;
    });
    if (content === shown) return;
    this.removeAllViews();
    this.prepareView(content);
    this.addView(content);
  }

  @api('()Landroid/view/View;') getDefaultView(): View {
    if (!this.info?.provider) return this.getErrorView();
    const { provider, initialLayout, initialKeyguardLayout } = this.info;
    const category = widgetService().optionsOf(this.widgetId).getInt(WidgetOption.CATEGORY);
    const layout = (category === Category.KEYGUARD && initialKeyguardLayout) || initialLayout;
    return new RemoteViews()
      .initRemoteViews(provider.getPackageName(), layout)
      .inflateIn(this.getContext(), this, this.viewsHost);
  }

  @api('()Landroid/view/View;') getErrorView(): View {
    return this.notice('Problem loading widget');
  }

  @api('(Landroid/view/View;)V') prepareView(view: View): void {
    const given = view.getLayoutParams();
    const params = given instanceof FrameLayoutParams ? given : new FrameLayoutParams(-1, -1);
    params.gravity = Gravity.CENTER;
    view.setLayoutParams(params);
  }

  /** The provider was installed anew, so its layouts may be others. */
  startAfresh(info: AppWidgetProviderInfo | null): void {
    this.setAppWidget(this.widgetId, info);
    this.updateAppWidget(null);
  }

  dataChanged(viewId: number): void {
    this.adapters.get(viewId)?.reload();
  }

  private adapterFor(viewId: number, intent: Intent): Adapter {
    const known = this.adapters.get(viewId);
    if (known?.intent.filterEquals(intent)) return known;
    const adapter = new RemoteAdapter(intent, {
      context: this.getContext(),
      withFactory: (job) => widgetService().withFactory(this.widgetId, intent, job),
      inflate: (views, parent) =>
        this.guarded(() => views.inflateIn(this.getContext(), parent, this.viewsHost)),
    });
    this.adapters.set(viewId, adapter);
    adapter.reload();
    return adapter;
  }

  private guarded(make: () => View): View {
    try {
      return make();
    } catch (error) {
      this.shownLayout = 0;
      if (error instanceof Exception) {
        writeLog('W', 'AppWidgetHostView', `Error inflating ${this.info}: ${error.toString()}`);
        return this.getErrorView();
      }
      widgetService().reportGap(this.widgetId, error);
      return this.notice('Dreamlab cannot show this widget');
    }
  }

  private notice(text: string): View {
    const view = new TextView().initTextView(this.getContext());
    view.setText(text);
    view.setGravity(Gravity.CENTER);
    view.setTextColor(-1);
    view.setBackgroundColor(0x7f000000);
    return view;
  }
}
