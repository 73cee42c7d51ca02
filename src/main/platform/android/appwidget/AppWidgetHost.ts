import type { Context } from '@android/content/Context';
import { Handler } from '@android/os/Handler';
import { api, java, JavaObject } from '@vm';
import { AppWidgetHostView } from './AppWidgetHostView';
import type { AppWidgetProviderInfo } from './AppWidgetProviderInfo';
import { widgetService, type HostNews } from './widget-service';

@java('android.appwidget.AppWidgetHost', { since: 3 })
export class AppWidgetHost extends JavaObject {
  private hostId = 0;
  private handler!: Handler;
  private readonly views = new Map<number, AppWidgetHostView>();

  @api('<init>(Landroid/content/Context;I)V') initAppWidgetHost(
    context: Context,
    hostId: number,
  ): this {
    this.hostId = hostId;
    this.handler = new Handler().initHandler(context.getMainLooper());
    return this;
  }

  @api('()V') static deleteAllHosts(): void {
    for (const id of widgetService().hostedBy(null)) widgetService().delete(id);
  }

  @api('()V') startListening(): void {
    widgetService().listen(this.hostId, (news) => this.handler.schedule(() => this.hear(news)));
    for (const id of this.views.keys()) this.hear({ type: 'views', id });
  }

  @api('()V') stopListening(): void {
    widgetService().listen(this.hostId, null);
  }

  @api('()I') allocateAppWidgetId(): number {
    return widgetService().allocate(this.hostId);
  }

  @api('()[I', { since: 26 }) getAppWidgetIds(): Int32Array {
    return Int32Array.from(widgetService().hostedBy(this.hostId));
  }

  @api('(I)V') deleteAppWidgetId(id: number): void {
    this.views.delete(id);
    if (widgetService().hostedBy(null).includes(id)) widgetService().delete(id);
  }

  @api('()V') deleteHost(): void {
    for (const id of this.getAppWidgetIds()) this.deleteAppWidgetId(id);
  }

  @api(
    '(Landroid/content/Context;ILandroid/appwidget/AppWidgetProviderInfo;)Landroid/appwidget/AppWidgetHostView;',
  )
  createView(context: Context, id: number, info: AppWidgetProviderInfo | null): AppWidgetHostView {
    const view = this.onCreateView(context, id, info);
    view.setAppWidget(id, info);
    this.views.set(id, view);
    view.updateAppWidget(widgetService().viewsOf(id));
    return view;
  }

  @api(
    '(Landroid/content/Context;ILandroid/appwidget/AppWidgetProviderInfo;)Landroid/appwidget/AppWidgetHostView;',
  )
  onCreateView(
    context: Context,
    _id: number,
    _info: AppWidgetProviderInfo | null,
  ): AppWidgetHostView {
    return new AppWidgetHostView().initAppWidgetHostView(context);
  }

  @api('(ILandroid/appwidget/AppWidgetProviderInfo;)V') onProviderChanged(
    id: number,
    info: AppWidgetProviderInfo | null,
  ): void {
    this.views.get(id)?.startAfresh(info);
  }

  @api('()V', { since: 17 }) onProvidersChanged(): void {}
  @api('(I)V', { since: 30 }) onAppWidgetRemoved(_id: number): void {}

  @api('()V', { since: 11 }) clearViews(): void {
    this.views.clear();
  }

  private hear(news: HostNews): void {
    if (news.type === 'providers') return this.onProvidersChanged();
    const { id } = news;
    const view = this.views.get(id);
    if (news.type === 'data') view?.dataChanged(news.viewId);
    else if (news.type === 'views') view?.updateAppWidget(widgetService().viewsOf(id));
    else if (news.type === 'provider') this.onProviderChanged(id, widgetService().infoOf(id));
    else this.onAppWidgetRemoved(id);
  }
}
