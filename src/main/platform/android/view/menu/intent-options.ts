import { ComponentName } from '@android/content/ComponentName';
import type { Intent } from '@android/content/Intent';
import type { ResolveInfo } from '@android/content/pm/ResolveInfo';
import type { MenuItem } from '@android/view/MenuItem';
import type { MenuModel } from './MenuModel';

const FLAG_APPEND_TO_GROUP = 1;
const MATCH_DEFAULT_ONLY = 0x10000;

export interface IntentOptions {
  group: number;
  id: number;
  order: number;
  /** The activity that asks, which is left out. */
  caller: ComponentName | null;
  /** Intents whose best match comes first, each reported in `specificItems`. */
  specifics: (Intent | null)[] | null;
  intent: Intent;
  flags: number;
  specificItems: (MenuItem | null)[] | null;
}

/** Adds an item for each activity that can take the intent. */
export function addIntentOptions(menu: MenuModel, options: IntentOptions): number {
  const { group, id, order, caller, specifics, intent, flags, specificItems } = options;
  const packages = menu.context.getPackageManager();
  if (!(flags & FLAG_APPEND_TO_GROUP)) menu.removeGroup(group);
  const added = new Set<string>();
  const add = (match: ResolveInfo | null, wanted: Intent) => {
    const info = match?.activityInfo;
    if (!match || !info) return null;
    const component = new ComponentName(info.packageName, info.name ?? '');
    const key = component.flattenToString();
    if (component.equals(caller) || added.has(key)) return null;
    added.add(key);
    return menu
      .add(group, id, order, match.loadLabel(packages))
      .setIcon(match.loadIcon(packages))
      .setIntent(wanted.clone().setComponent(component));
  };
  specifics?.forEach((specific, index) => {
    const item = specific && add(packages.resolveActivity(specific, MATCH_DEFAULT_ONLY), specific);
    if (specificItems && item) specificItems[index] = item;
  });
  for (const match of packages.queryIntentActivities(intent, 0).toArray()) add(match, intent);
  return added.size;
}
