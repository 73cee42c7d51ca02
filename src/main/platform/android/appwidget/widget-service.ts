/** The seam between the providers and hosts of app widgets and the system, which joins them. */
import type { PendingIntent } from '@android/app/PendingIntent';
import type { ComponentName } from '@android/content/ComponentName';
import type { Intent } from '@android/content/Intent';
import { serviceSlot } from '@android/content/service-slot';
import type { Bundle } from '@android/os/Bundle';
import type { RemoteViews } from '@android/widget/RemoteViews';
import type { FactoryJob } from '@android/widget/RemoteViewsService';
import type { AppWidgetProviderInfo } from './AppWidgetProviderInfo';

export const widgetAction = (name: string) => `android.appwidget.action.APPWIDGET_${name}`;

export const WidgetExtra = {
  ID: 'appWidgetId',
  IDS: 'appWidgetIds',
  OPTIONS: 'appWidgetOptions',
  PROVIDER: 'appWidgetProvider',
};

export const WidgetOption = {
  MIN_WIDTH: 'appWidgetMinWidth',
  MIN_HEIGHT: 'appWidgetMinHeight',
  MAX_WIDTH: 'appWidgetMaxWidth',
  MAX_HEIGHT: 'appWidgetMaxHeight',
  CATEGORY: 'appWidgetCategory',
};

export const Category = { HOME_SCREEN: 1, KEYGUARD: 2 };

export type HostNews =
  | { type: 'views' | 'provider' | 'removed'; id: number }
  | { type: 'data'; id: number; viewId: number }
  | { type: 'providers' };

/** An app reaches only the widgets that it provides or hosts. Other ids count as unknown. */
export interface WidgetService {
  providers(categories: number): AppWidgetProviderInfo[];
  idsOf(provider: ComponentName): number[];
  infoOf(id: number): AppWidgetProviderInfo | null;
  viewsOf(id: number): RemoteViews | null;
  update(id: number, views: RemoteViews | null, isPartial: boolean): void;
  dataChanged(id: number, viewId: number): void;
  optionsOf(id: number): Bundle;
  updateOptions(id: number, options: Bundle): void;
  allocate(hostId: number): number;
  hostedBy(hostId: number | null): number[];
  bindIfAllowed(id: number, provider: ComponentName, options: Bundle | null): boolean;
  delete(id: number): void;
  /** The listener is called on any thread or none. */
  listen(hostId: number, listener: ((news: HostNews) => void) | null): void;
  /** Runs a job on a thread of the provider's, with the factory that the intent leads to. */
  withFactory(id: number, intent: Intent, job: FactoryJob): void;
  click(id: number, pending: PendingIntent, fillIn: Intent | null): void;
  /** The lab could not show the widget. That is reported of its provider, and the host goes on. */
  reportGap(id: number, error: unknown): void;
}

export const widgetService = serviceSlot<WidgetService>('app widget');
