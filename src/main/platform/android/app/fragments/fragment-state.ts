/** Saves a manager's fragments and back stack in a bundle, and makes them again from it. */
import { Bundle } from '../../os/Bundle';
import { Fragment } from '../Fragment';
import type { FragmentManager } from '../FragmentManager';
import { FragmentTransaction, type FragmentStep } from '../FragmentTransaction';
import { saveViews } from './fragment-lifecycle';
import { FragmentStage, type FragmentPlace } from './FragmentRecord';

/** All but the bundles, with fragments named by their keys. */
interface Outline {
  fragments: { className: string; place: FragmentPlace; target: number }[];
  added: number[];
  primary?: number;
  backStack: {
    id: number;
    name: string | null;
    animations: number[];
    steps: [FragmentStep['change'], number][];
  }[];
}

const keyOf = (fragment: Fragment | null) => fragment?.record.place.key ?? 0;

export function saveOne(fragment: Fragment): Bundle {
  const { record } = fragment;
  const own = record.savedState ?? new Bundle();
  if (record.stage > FragmentStage.NONE) fragment.onSaveInstanceState(own);
  const { manager } = record;
  manager?.announce((each) => each.onFragmentSaveInstanceState(manager, fragment, own));
  const saved = new Bundle();
  saved.putBundle('own', own);
  saved.putBundle('arguments', record.arguments);
  saved.putBundle('views', saveViews(fragment));
  saved.putBundle('children', record.children && record.children.save());
  return saved;
}

export function saveFragments(manager: FragmentManager): Bundle {
  const outline: Outline = {
    fragments: manager.active.map(({ $class, record }) => ({
      className: $class.name,
      place: record.place,
      target: keyOf(record.target),
    })),
    added: manager.added.map(keyOf),
    primary: keyOf(manager.primary),
    backStack: manager.backStack.map((entry) => ({
      id: entry.getId(),
      name: entry.getName(),
      animations: entry.animations,
      steps: entry.steps.map(({ change, fragment }) => [change, keyOf(fragment)]),
    })),
  };
  const saved = new Bundle();
  saved.putString('outline', JSON.stringify(outline));
  for (const fragment of manager.active)
    saved.putBundle(String(keyOf(fragment)), saveOne(fragment));
  return saved;
}

/** @param retained The fragments whose objects were kept from the activity's last instance. */
export function restoreFragments(
  manager: FragmentManager,
  saved: Bundle,
  retained: readonly Fragment[],
): void {
  const outline = JSON.parse(saved.getString('outline') as string) as Outline;
  const byKey = new Map<number, Fragment>();
  for (const { className, place } of outline.fragments) {
    const bundle = saved.getBundle(String(place.key)) as Bundle;
    const kept = retained.find((each) => keyOf(each) === place.key);
    const fragment =
      kept ?? Fragment.instantiate(manager.activity, className, bundle.getBundle('arguments'));
    const { record } = fragment;
    record.place = place;
    record.manager = manager;
    record.added = outline.added.includes(place.key);
    record.restored = true;
    record.savedState = bundle.getBundle('own');
    record.kept.views = bundle.getBundle('views');
    record.kept.children = bundle.getBundle('children');
    byKey.set(place.key, fragment);
  }
  const named = (key: number) => byKey.get(key) as Fragment;
  for (const { place, target } of outline.fragments)
    named(place.key).record.target = byKey.get(target) ?? null;
  manager.active = [...byKey.values()];
  manager.added = outline.added.map(named);
  manager.primary = byKey.get(outline.primary ?? 0) ?? null;
  manager.backStack = outline.backStack.map(({ id, name, animations, steps }) => {
    const entry = new FragmentTransaction(manager).addToBackStack(name);
    entry.entryId = id;
    entry.animations = animations;
    entry.steps = steps.map(([change, key]) => ({ change, fragment: named(key) }));
    return entry;
  });
}
