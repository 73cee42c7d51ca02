import { api, java, javaInterface, JavaObject, processLocal } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import type { List } from '@java/util/List';
import type { Bundle } from '../os/Bundle';
import { Handler } from '../os/Handler';
import { listOf } from '../os/java-values';
import type { View } from '../view/View';
import type { Activity } from './Activity';
import { writeLog } from '../util/logcat';
import { FragmentSavedState } from './fragments/FragmentSavedState';
import type { FragmentLifecycleCallbacks } from './fragments/FragmentLifecycleCallbacks';
import type { Fragment } from './Fragment';
import { moveFragment, setHidden } from './fragments/fragment-lifecycle';
import { restoreFragments, saveFragments, saveOne } from './fragments/fragment-state';
import { FragmentStage, newPlace } from './fragments/FragmentRecord';
import {
  FragmentTransaction,
  type BackStackEntry,
  type FragmentChange,
} from './FragmentTransaction';

export interface OnBackStackChangedListener {
  onBackStackChanged(): void;
}

export const OnBackStackChangedListener = javaInterface<OnBackStackChangedListener>(
  'android.app.FragmentManager$OnBackStackChangedListener',
  { since: 11, methods: { onBackStackChanged: '()V' } },
);

const POP_INCLUSIVE = 1;

/** Keys outlive an activity's instance, so they are counted for the device. */
let lastKey = 0;
const debugging = processLocal(() => ({ enabled: false }));

/** The fragments of an activity, or those within one fragment. */
@java('android.app.FragmentManager', { since: 11 })
export class FragmentManager extends JavaObject {
  primary: Fragment | null = null;
  private watchers: readonly { callbacks: FragmentLifecycleCallbacks; recursive: boolean }[] = [];
  /** Those that are added, detached or on the back stack. */
  active: Fragment[] = [];
  added: Fragment[] = [];
  backStack: FragmentTransaction[] = [];
  stage = FragmentStage.NONE;
  private pending: (() => void)[] = [];
  private executing = false;
  private stateSaved = false;
  private destroyed = false;
  private lastEntryId = -1;
  private readonly listeners = new Set<OnBackStackChangedListener>();

  constructor(
    readonly activity: Activity,
    readonly parent: Fragment | null = null,
  ) {
    super();
  }

  /** The added fragments, each followed by those within it. */
  get descendants(): Fragment[] {
    return this.added.flatMap((fragment) => [
      fragment,
      ...(fragment.record.children?.descendants ?? []),
    ]);
  }

  @api('(Z)V') static enableDebugLogging(enabled: boolean): void {
    debugging().enabled = enabled;
  }

  @api('(Landroid/app/FragmentManager$FragmentLifecycleCallbacks;Z)V', { since: 26 })
  registerFragmentLifecycleCallbacks(
    callbacks: FragmentLifecycleCallbacks,
    recursive: boolean,
  ): void {
    this.watchers = [...this.watchers, { callbacks, recursive }];
  }

  @api('(Landroid/app/FragmentManager$FragmentLifecycleCallbacks;)V', { since: 26 })
  unregisterFragmentLifecycleCallbacks(callbacks: FragmentLifecycleCallbacks): void {
    this.watchers = this.watchers.filter((each) => each.callbacks !== callbacks);
  }

  @api('(Landroid/app/Fragment;)Landroid/app/Fragment$SavedState;', { since: 13 })
  saveFragmentInstanceState(fragment: Fragment): FragmentSavedState | null {
    if (!this.active.includes(fragment))
      throw new IllegalStateException(
        `Fragment ${fragment} is not currently in the FragmentManager`,
      );
    if (fragment.record.stage === FragmentStage.NONE) return null;
    const saved = saveOne(fragment);
    fragment.record.children?.forgetSave();
    return new FragmentSavedState(saved);
  }

  /** Calls those who watch this manager's fragments, the outermost manager's first. */
  announce(tell: (callbacks: FragmentLifecycleCallbacks) => void, fromChild = false): void {
    this.parent?.record.manager?.announce(tell, true);
    for (const { callbacks, recursive } of this.watchers)
      if (recursive || !fromChild) tell(callbacks);
  }

  /** Logs a step, if the app has asked for that. */
  trace(step: string, fragment: Fragment): void {
    if (debugging().enabled) writeLog('V', 'FragmentManager', `${step}: ${fragment}`);
  }

  @api('()Landroid/app/Fragment;', { since: 26 }) getPrimaryNavigationFragment(): Fragment | null {
    return this.primary?.record.added ? this.primary : null;
  }

  @api('()Landroid/app/FragmentTransaction;') beginTransaction(): FragmentTransaction {
    return new FragmentTransaction(this);
  }

  @api('()Z') executePendingTransactions(): boolean {
    if (this.executing)
      throw new IllegalStateException('FragmentManager is already executing transactions');
    const any = this.pending.length > 0;
    this.executing = true;
    try {
      for (let next; (next = this.pending.shift());) next();
    } finally {
      this.executing = false;
    }
    return any;
  }

  @api('(I)Landroid/app/Fragment;') findFragmentById(id: number): Fragment | null {
    return id === 0 ? null : this.find(({ record }) => record.place.id === id);
  }

  @api('(Ljava/lang/String;)Landroid/app/Fragment;') findFragmentByTag(
    tag: string | null,
  ): Fragment | null {
    return tag === null ? null : this.find(({ record }) => record.place.tag === tag);
  }

  @api('()Ljava/util/List;', { since: 26 }) getFragments(): List<Fragment> {
    return listOf(this.added);
  }

  @api('(Landroid/os/Bundle;Ljava/lang/String;Landroid/app/Fragment;)V') putFragment(
    bundle: Bundle,
    key: string,
    fragment: Fragment,
  ): void {
    if (!this.active.includes(fragment)) {
      throw new IllegalStateException(
        `Fragment ${fragment} is not currently in the FragmentManager`,
      );
    }
    bundle.putInt(key, fragment.record.place.key);
  }

  @api('(Landroid/os/Bundle;Ljava/lang/String;)Landroid/app/Fragment;') getFragment(
    bundle: Bundle,
    key: string,
  ): Fragment | null {
    return this.find(({ record }) => record.place.key === bundle.getInt(key));
  }

  @api('()V')
  @api('(Ljava/lang/String;I)V')
  @api('(II)V')
  popBackStack(to: string | number | null = null, flags = 0): void {
    this.checkStateNotSaved();
    this.post(() => this.pop(to, flags));
  }

  @api('()Z')
  @api('(Ljava/lang/String;I)Z')
  @api('(II)Z')
  popBackStackImmediate(to: string | number | null = null, flags = 0): boolean {
    this.checkStateNotSaved();
    this.executePendingTransactions();
    return this.pop(to, flags);
  }

  @api('()I') getBackStackEntryCount(): number {
    return this.backStack.length;
  }

  @api('(I)Landroid/app/FragmentManager$BackStackEntry;') getBackStackEntryAt(
    index: number,
  ): BackStackEntry {
    return listOf(this.backStack).get(index);
  }

  @api('(Landroid/app/FragmentManager$OnBackStackChangedListener;)V') addOnBackStackChangedListener(
    listener: OnBackStackChangedListener,
  ): void {
    this.listeners.add(listener);
  }

  @api('(Landroid/app/FragmentManager$OnBackStackChangedListener;)V')
  removeOnBackStackChangedListener(listener: OnBackStackChangedListener): void {
    this.listeners.delete(listener);
  }

  @api('()V', { since: 14 }) invalidateOptionsMenu(): void {
    this.activity.invalidateOptionsMenu();
  }

  @api('()Z', { since: 17 }) isDestroyed(): boolean {
    return this.destroyed;
  }

  @api('()Z', { since: 26 }) isStateSaved(): boolean {
    return this.stateSaved;
  }

  checkStateNotSaved(): void {
    if (this.stateSaved)
      throw new IllegalStateException('Can not perform this action after onSaveInstanceState');
  }

  childManagerFor(fragment: Fragment): FragmentManager {
    const children = new FragmentManager(this.activity, fragment);
    children.stage = fragment.record.stage;
    return children;
  }

  findContainer(id: number): View | null {
    return (this.parent ? this.parent.getView() : this.activity)?.findViewById(id) ?? null;
  }

  enqueue(transaction: FragmentTransaction): void {
    if (transaction.onBackStack) transaction.entryId = ++this.lastEntryId;
    this.post(() => {
      transaction.run();
      if (!transaction.onBackStack) return;
      this.backStack.push(transaction);
      this.backStackChanged();
    });
  }

  /** Edits the lists only. `settle` then brings each fragment to its stage. */
  change(change: FragmentChange, fragment: Fragment): void {
    const { record } = fragment;
    this.trace(change, fragment);
    if (record.hasMenu) this.invalidateOptionsMenu();
    if (change === 'hide' || change === 'show') return setHidden(fragment, change === 'hide');
    if (change === 'add' && record.added)
      throw new IllegalStateException(`Fragment already added: ${fragment}`);
    if (change === 'add' && !this.active.includes(fragment)) {
      record.manager = this;
      record.place.key = ++lastKey;
      this.active.push(fragment);
    }
    if (change === 'add' || change === 'remove') record.removing = change === 'remove';
    else record.place.detached = change === 'detach';
    const added = !record.removing && !record.place.detached;
    if (added !== record.added)
      this.added = added
        ? [...this.added, fragment]
        : this.added.filter((each) => each !== fragment);
    record.added = added;
  }

  /** Those that leave go first, so that a container is empty when the next one arrives. */
  settle(): void {
    for (const fragment of [...this.active.filter(({ record }) => !record.added), ...this.added]) {
      const { record } = fragment;
      moveFragment(fragment, this, () => this.stageFor(fragment));
      if (!record.removing || record.place.backStackUses > 0 || record.stage !== FragmentStage.NONE)
        continue;
      this.active = this.active.filter((each) => each !== fragment);
      record.manager = record.kept.views = null;
      record.place = newPlace();
      record.removing = false;
    }
  }

  /** Follows the activity, or the parent fragment, to a stage. */
  moveTo(stage: FragmentStage): void {
    if (stage > this.stage) this.stateSaved = false;
    if (!this.executing) this.executePendingTransactions();
    this.stage = stage;
    this.settle();
    if (!this.executing) this.executePendingTransactions();
    if (stage !== FragmentStage.NONE) return;
    this.destroyed = true;
    for (const { record } of this.active) record.manager = null;
  }

  /** The activity is coming back, so transactions are safe again. */
  forgetSave(): void {
    this.stateSaved = false;
    for (const { record } of this.active) record.children?.forgetSave();
  }

  save(): Bundle | null {
    if (!this.executing) this.executePendingTransactions();
    this.stateSaved = true;
    return this.active.length > 0 ? saveFragments(this) : null;
  }

  restore(saved: Bundle, retained: readonly Fragment[] = []): void {
    restoreFragments(this, saved, retained);
    this.lastEntryId = this.backStack.at(-1)?.entryId ?? -1;
  }

  /** Gives the fragments that are to outlive this instance of the activity. */
  retain(): Fragment[] {
    const kept = this.active.filter(({ record }) => record.place.retainInstance);
    for (const { record } of kept) record.retained = true;
    return kept;
  }

  private stageFor({ record }: Fragment): FragmentStage {
    const { backStackUses, fromLayout } = record.place;
    if (record.removing && backStackUses === 0) return FragmentStage.NONE;
    // One from a layout waits for the layout, which may no longer have it.
    if (fromLayout && !record.inLayout && record.stage === FragmentStage.NONE)
      return FragmentStage.NONE;
    return record.added ? this.stage : Math.min(this.stage, FragmentStage.CREATED);
  }

  private find(matches: (fragment: Fragment) => boolean): Fragment | null {
    return this.added.findLast(matches) ?? this.active.findLast(matches) ?? null;
  }

  private post(action: () => void): void {
    if (this.destroyed) throw new IllegalStateException('Activity has been destroyed');
    if (this.pending.push(action) > 1) return;
    new Handler()
      .initHandler(this.activity.getMainLooper())
      .schedule(() => this.executePendingTransactions());
  }

  private pop(to: string | number | null, flags: number): boolean {
    if (
      to === null &&
      flags === 0 &&
      this.getPrimaryNavigationFragment()?.record.children?.pop(null, 0)
    )
      return true;
    const { backStack } = this;
    const matches = (entry?: FragmentTransaction) =>
      entry !== undefined && (typeof to === 'number' ? entry.getId() : entry.getName()) === to;
    let kept = flags & POP_INCLUSIVE ? 0 : backStack.length - 1;
    if (to !== null) {
      kept = backStack.findLastIndex(matches) + 1;
      if (kept === 0) return false;
      while (flags & POP_INCLUSIVE && matches(backStack[kept - 1])) kept--;
    }
    const popped = backStack.splice(Math.max(0, kept));
    if (popped.length === 0) return false;
    for (const entry of popped.reverse()) entry.undo();
    this.settle();
    this.backStackChanged();
    return true;
  }

  private backStackChanged(): void {
    for (const listener of [...this.listeners]) listener.onBackStackChanged();
  }
}
