import type { PendingIntent } from '@android/app/PendingIntent';
import type { AppWidgetProviderInfo } from '@android/appwidget/AppWidgetProviderInfo';
import {
  Category,
  widgetAction,
  WidgetExtra,
  WidgetOption,
  widgetService,
  type HostNews,
  type WidgetService,
} from '@android/appwidget/widget-service';
import type { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import { Bundle } from '@android/os/Bundle';
import type { RemoteViews } from '@android/widget/RemoteViews';
import type { FactoryJob } from '@android/widget/RemoteViewsService';
import { userLocal } from '@java/io/storage/user-paths';
import { widgetsHaveCategories, widgetsHaveOptions } from '@rules/home-screen';
import { call, clock, type Timer } from '@vm';
import { callingPackage } from '../app/caller';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import type { System } from '../System';
import { FactoryVisit } from './FactoryVisit';
import { providersOf } from './provider-info';
import { loadWidgets, saveWidgets, type Place, type Widget } from './stored-widgets';

const SYSTEM = 'android';
const SHORTEST_PERIOD = 30 * 60_000;

const hostKey = (packageName: string, hostId: number) => `${packageName}/${hostId}`;

/** Joins the providers of app widgets to their hosts, and tells each of what the other did. */
export class AppWidgets implements WidgetService {
  private readonly stores = userLocal(loadWidgets);
  private readonly listeners = new Map<string, (news: HostNews) => void>();
  /** By provider. One that has no period has no timer. */
  private readonly timers = new Map<string, Timer>();
  private known: InstalledPackage[] = [];

  constructor(private readonly system: System) {
    widgetService.provide(this);
  }

  booted(): void {
    this.system.users.listeners.add(() => this.startUser());
    this.startUser();
  }

  private startUser(): void {
    for (const timer of this.timers.values()) timer.cancel();
    for (const widget of this.store.widgets) widget.views = null;
    this.known = this.system.packages.all;
    // The launcher had not placed these yet, as their configuration was never finished.
    for (const { id, hostPackage, place } of this.store.widgets)
      if (hostPackage === SYSTEM && !place) this.delete(id);
    for (const provider of this.providersInUse()) {
      this.tell(provider, 'ENABLED');
      this.refresh(provider);
    }
  }

  /** Packages came, went or were replaced, or a component was switched on or off. */
  packagesChanged(): void {
    const { packages } = this.system;
    const before = this.known;
    this.known = packages.all;
    const trusted = this.store.trusted.filter((name) => packages.find(name));
    if (trusted.length < this.store.trusted.length)
      saveWidgets(Object.assign(this.store, { trusted }));
    for (const widget of this.store.widgets) {
      const { id, provider, hostPackage } = widget;
      const hasHost = hostPackage === SYSTEM || packages.find(hostPackage);
      if (hasHost && (!provider || this.describe(provider))) continue;
      this.delete(id);
      this.tellHost(widget, { type: 'removed', id });
    }
    for (const provider of this.providersInUse()) {
      if (before.some((owner) => owner === packages.find(provider.getPackageName()))) continue;
      for (const widget of this.widgetsOf(provider)) {
        widget.views = null;
        this.tellHost(widget, { type: 'provider', id: widget.id });
      }
      this.refresh(provider);
    }
    for (const listener of this.listeners.values()) listener({ type: 'providers' });
  }

  providers(categories: number): AppWidgetProviderInfo[] {
    return this.system.packages.all
      .flatMap(providersOf)
      .filter(({ widgetCategory }) => widgetCategory & categories);
  }

  idsOf(provider: ComponentName): number[] {
    return this.widgetsOf(provider).flatMap(({ id }) => this.find(id)?.id ?? []);
  }

  infoOf(id: number): AppWidgetProviderInfo | null {
    const provider = this.find(id)?.provider;
    return provider ? this.describe(provider) : null;
  }

  viewsOf(id: number): RemoteViews | null {
    return this.find(id)?.views ?? null;
  }

  update(id: number, views: RemoteViews | null, isPartial: boolean): void {
    const widget = this.find(id);
    if (!widget?.provider) return;
    if (!isPartial) widget.views = views?.clone() ?? null;
    else if (widget.views && views) widget.views = widget.views.followedBy(views);
    this.tellHost(widget, { type: 'views', id });
  }

  dataChanged(id: number, viewId: number): void {
    const widget = this.find(id);
    if (widget) this.tellHost(widget, { type: 'data', id, viewId });
  }

  optionsOf(id: number): Bundle {
    return this.find(id)?.options.transported() ?? new Bundle();
  }

  updateOptions(id: number, options: Bundle): void {
    const widget = this.find(id);
    if (!widget?.provider || !widgetsHaveOptions()) return;
    widget.options.putAll(options);
    saveWidgets(this.store);
    this.tell(widget.provider, 'UPDATE_OPTIONS', (intent) =>
      intent.putIntExtra(WidgetExtra.ID, id).putExtra(WidgetExtra.OPTIONS, this.optionsOf(id)),
    );
  }

  allocate(hostId: number): number {
    const id = ++this.store.lastId;
    const unbound = { provider: null, place: null, views: null, collections: [] };
    this.store.widgets.push({
      id,
      hostPackage: this.caller,
      hostId,
      options: new Bundle(),
      ...unbound,
    });
    saveWidgets(this.store);
    return id;
  }

  hostedBy(hostId: number | null, hostPackage = this.caller): number[] {
    return this.store.widgets
      .filter((each) => each.hostPackage === hostPackage && (hostId ?? each.hostId) === each.hostId)
      .map(({ id }) => id);
  }

  bindIfAllowed(id: number, provider: ComponentName, options: Bundle | null): boolean {
    const isAllowed = this.store.trusted.includes(this.caller) && this.hostedBy(null).includes(id);
    return isAllowed && this.bind(id, provider, options);
  }

  /** For the system, once the user has agreed. */
  bind(id: number, provider: ComponentName, options: Bundle | null): boolean {
    const widget = this.store.widgets.find((each) => each.id === id);
    if (!widget || widget.provider || !this.describe(provider)) return false;
    widget.provider = provider;
    if (widgetsHaveCategories()) widget.options.putInt(WidgetOption.CATEGORY, Category.HOME_SCREEN);
    if (options) widget.options.putAll(options);
    saveWidgets(this.store);
    if (this.widgetsOf(provider).length === 1) {
      this.tell(provider, 'ENABLED');
      this.awaitPeriod(provider);
    }
    this.askForViews(provider, [widget]);
    return true;
  }

  /** The app that hosts a widget which is not bound yet. */
  hostAwaiting(id: number): InstalledPackage | undefined {
    const widget = this.store.widgets.find((each) => each.id === id && !each.provider);
    return widget && this.system.packages.find(widget.hostPackage);
  }

  trust(packageName: string): void {
    this.store.trusted.push(packageName);
    saveWidgets(this.store);
  }

  delete(id: number): void {
    const widget = this.store.widgets.find((each) => each.id === id);
    if (!widget) return;
    this.store.widgets = this.store.widgets.filter((each) => each !== widget);
    saveWidgets(this.store);
    const { provider } = widget;
    if (!provider) return;
    const isLast = this.widgetsOf(provider).length === 0;
    if (isLast) this.timers.get(provider.flattenToString())?.cancel();
    if (!this.describe(provider)) return;
    for (const intent of widget.collections) this.destroyFactory(provider, intent);
    this.tell(provider, 'DELETED', (intent) => intent.putIntExtra(WidgetExtra.ID, id));
    if (isLast) this.tell(provider, 'DISABLED');
  }

  listen(hostId: number, listener: ((news: HostNews) => void) | null): void {
    if (listener) this.listeners.set(hostKey(this.caller, hostId), listener);
    else this.listeners.delete(hostKey(this.caller, hostId));
  }

  placeOf(id: number): Place | null {
    return this.find(id)?.place ?? null;
  }

  put(id: number, place: Place): void {
    const widget = this.find(id);
    if (widget) widget.place = place;
    saveWidgets(this.store);
  }

  withFactory(id: number, intent: Intent, job: FactoryJob): void {
    const widget = this.find(id);
    if (!widget?.provider) return;
    if (!widget.collections.some((each) => each.filterEquals(intent)))
      widget.collections.push(intent);
    new FactoryVisit(this.system, intent, (binder, leave) =>
      binder.run(function* (factory, isNew) {
        yield* job(factory, isNew);
        leave();
      }),
    ).begin(widget.provider.getPackageName());
  }

  click(id: number, pending: PendingIntent, fillIn: Intent | null): void {
    const { pendingIntents, power } = this.system;
    const { keyguard } = power;
    const leavesKeyguard = keyguard.showing && !keyguard.secure && pending.isActivity();
    if (leavesKeyguard && this.find(id)?.hostPackage === SYSTEM) keyguard.unlock();
    pendingIntents.exemptCreatorOf(pending);
    pending.deliver(fillIn);
  }

  reportGap(id: number, error: unknown): void {
    const owner = this.system.packages.find(this.find(id)?.provider?.getPackageName() ?? '');
    if (!owner) throw error;
    this.system.processes.obtain(owner, processNameOf(owner)).handler.schedule(() => {
      throw error;
    });
  }

  private get store() {
    return this.stores();
  }

  private get caller(): string {
    return callingPackage(this.system)?.name ?? SYSTEM;
  }

  private find(id: number): Widget | undefined {
    const widget = this.store.widgets.find((each) => each.id === id);
    const allowed = [SYSTEM, widget?.hostPackage, widget?.provider?.getPackageName()];
    return allowed.includes(this.caller) ? widget : undefined;
  }

  private describe(provider: ComponentName): AppWidgetProviderInfo | null {
    const owner = this.system.packages.find(provider.getPackageName());
    return (owner && providersOf(owner).find((each) => provider.equals(each.provider))) ?? null;
  }

  private widgetsOf(provider: ComponentName): Widget[] {
    return this.store.widgets.filter((each) => provider.equals(each.provider));
  }

  private providersInUse(): ComponentName[] {
    const all = this.store.widgets.flatMap(({ provider }) => provider ?? []);
    return [...new Map(all.map((each) => [each.flattenToString(), each])).values()];
  }

  private destroyFactory(provider: ComponentName, intent: Intent): void {
    const inUse = this.store.widgets.flatMap(({ collections }) => collections);
    if (inUse.some((each) => each.filterEquals(intent))) return;
    new FactoryVisit(this.system, intent, (binder, leave) =>
      binder.run(function* (factory) {
        binder.forget();
        yield* call(factory, 'onDestroy');
        leave();
      }),
    ).begin(provider.getPackageName());
  }

  private refresh(provider: ComponentName): void {
    this.askForViews(provider, this.widgetsOf(provider));
    this.awaitPeriod(provider);
  }

  private awaitPeriod(provider: ComponentName): void {
    const key = provider.flattenToString();
    const period = this.describe(provider)?.updatePeriodMillis ?? 0;
    this.timers.get(key)?.cancel();
    if (period <= 0) return;
    const due = clock.uptime() + Math.max(period, SHORTEST_PERIOD);
    this.timers.set(
      key,
      clock.schedule(due, () => this.refresh(provider)),
    );
  }

  private askForViews(provider: ComponentName, widgets: Widget[]): void {
    const ids = Int32Array.from(widgets, ({ id }) => id);
    this.tell(provider, 'UPDATE', (intent) => intent.putExtra(WidgetExtra.IDS, ids));
  }

  private tell(provider: ComponentName, action: string, detail = (intent: Intent) => intent): void {
    this.system.broadcasts.send(detail(new Intent(widgetAction(action)).setComponent(provider)));
  }

  private tellHost({ hostPackage, hostId }: Widget, news: HostNews): void {
    this.listeners.get(hostKey(hostPackage, hostId))?.(news);
  }
}
