/** The widgets that outlast a restart. Their views do not: providers are asked for them again. */
import { WidgetOption } from '@android/appwidget/widget-service';
import { ComponentName } from '@android/content/ComponentName';
import type { Intent } from '@android/content/Intent';
import { Bundle } from '@android/os/Bundle';
import type { RemoteViews } from '@android/widget/RemoteViews';
import { fileSystem } from '@java/io/storage/file-system';
import { systemDataOf } from '@java/io/storage/user-paths';

const path = () => `${systemDataOf()}/appwidgets.json`;

/** Cells of the launcher's grid. */
export interface Place {
  column: number;
  row: number;
  width: number;
  height: number;
}

export interface Widget {
  id: number;
  hostPackage: string;
  hostId: number;
  /** Null until it is bound. */
  provider: ComponentName | null;
  options: Bundle;
  /** Set once one of the system's own hosts shows it. */
  place: Place | null;
  views: RemoteViews | null;
  /** The intents of the factories that it has used. */
  collections: Intent[];
}

export interface WidgetStore {
  lastId: number;
  widgets: Widget[];
  /** The packages that the user always allows to bind widgets. */
  trusted: string[];
}

type StoredWidget = Pick<Widget, 'id' | 'hostPackage' | 'hostId' | 'place'> & {
  provider: string | null;
  options: Record<string, number>;
};
type Stored = Omit<WidgetStore, 'widgets'> & { widgets: StoredWidget[] };

export function saveWidgets(store: WidgetStore): void {
  const widgets = store.widgets.map(({ id, hostPackage, hostId, place, provider, options }) => {
    const keys = Object.values(WidgetOption).filter((key) => options.containsKey(key));
    return {
      id,
      hostPackage,
      hostId,
      place,
      provider: provider?.flattenToString() ?? null,
      options: Object.fromEntries(keys.map((key) => [key, options.getInt(key)])),
    };
  });
  fileSystem.writeFile(path(), Buffer.from(JSON.stringify({ ...store, widgets } satisfies Stored)));
}

export function loadWidgets(): WidgetStore {
  const bytes = fileSystem.readFile(path());
  if (!bytes) return { lastId: 0, widgets: [], trusted: [] };
  const stored = JSON.parse(Buffer.from(bytes).toString()) as Stored;
  const widgets = stored.widgets.map((each) => {
    const options = new Bundle();
    for (const [key, value] of Object.entries(each.options)) options.putInt(key, value);
    const provider =
      each.provider === null ? null : ComponentName.unflattenFromString(each.provider);
    return { ...each, provider, options, views: null, collections: [] };
  });
  return { ...stored, widgets };
}
