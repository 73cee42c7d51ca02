import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { TypedArray } from '@android/content/res/TypedArray';
import { Bundle } from '@android/os/Bundle';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { AbsSavedState } from '@android/view/AbsSavedState';
import { Comparable } from '@java/lang/Comparable';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { api, java, javaInterface, stringOf } from '@vm';
import { PreferenceRow } from './parts/PreferenceRow';
import type { PreferenceGroup } from './PreferenceGroup';
import type { PreferenceManager } from './PreferenceManager';
import type { PreferenceScreen } from './PreferenceScreen';

export interface OnPreferenceChangeListener {
  onPreferenceChange(preference: Preference, value: unknown): boolean;
}
export const OnPreferenceChangeListener = javaInterface<OnPreferenceChangeListener>(
  'android.preference.Preference$OnPreferenceChangeListener',
  { methods: { onPreferenceChange: '(Landroid/preference/Preference;Ljava/lang/Object;)Z' } },
);

export interface OnPreferenceClickListener {
  onPreferenceClick(preference: Preference): boolean;
}
export const OnPreferenceClickListener = javaInterface<OnPreferenceClickListener>(
  'android.preference.Preference$OnPreferenceClickListener',
  { methods: { onPreferenceClick: '(Landroid/preference/Preference;)Z' } },
);

/** The list that shows a preference. */
export interface PreferenceWatcher {
  rowChanged(): void;
  hierarchyChanged(): void;
}

@java('android.preference.Preference', { implements: [Comparable] })
export class Preference extends PreferenceRow {
  static readonly DEFAULT_ORDER = 0x7fffffff;

  watcher: PreferenceWatcher | null = null;
  group: PreferenceGroup | null = null;
  rowId = 0n;
  private order = Preference.DEFAULT_ORDER;
  private enabled = true;
  private selectable = true;
  private dependencyMet = true;
  private parentEnabled = true;
  private dependencyKey: string | null = null;
  private controller: Preference | null = null;
  private readonly dependents = new Set<Preference>();
  private defaultValue: unknown = null;
  private intent: Intent | null = null;
  private fragment: string | null = null;
  private extras: Bundle | null = null;
  private changeListener: OnPreferenceChangeListener | null = null;
  private clickListener: OnPreferenceClickListener | null = null;
  private calledSuper = false;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initPreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.preferenceStyle,
    defStyleRes = 0,
  ): this {
    this.context = context;
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.readRow(styled);
    this.key = styled.string('key');
    this.persistent = styled.boolean('persistent', true);
    this.order = styled.int('order', this.order);
    this.enabled = styled.boolean('enabled', true);
    this.selectable = styled.boolean('selectable', true);
    this.dependencyKey = styled.string('dependency');
    this.fragment = styled.string('fragment');
    if (styled.has('defaultValue')) {
      const values = context
        .getTheme()
        .obtainStyledAttributes(
          attrs,
          Int32Array.of(R.attr.defaultValue),
          defStyleAttr,
          defStyleRes,
        );
      this.defaultValue = this.onGetDefaultValue(values, 0);
    }
    return this;
  }

  @api('(Landroid/content/res/TypedArray;I)Ljava/lang/Object;') onGetDefaultValue(
    _values: TypedArray,
    _index: number,
  ): unknown {
    return null;
  }

  @api('(ZLjava/lang/Object;)V') onSetInitialValue(
    _restore: boolean,
    _defaultValue: unknown,
  ): void {}

  @api('(Ljava/lang/Object;)V') setDefaultValue(value: unknown): void {
    this.defaultValue = value;
  }

  @api('()Landroid/content/Intent;') getIntent(): Intent | null {
    return this.intent;
  }

  @api('(Landroid/content/Intent;)V') setIntent(intent: Intent | null): void {
    this.intent = intent;
  }

  @api('()Ljava/lang/String;', { since: 11 }) getFragment(): string | null {
    return this.fragment;
  }

  @api('(Ljava/lang/String;)V', { since: 11 }) setFragment(name: string | null): void {
    this.fragment = name;
  }

  @api('()Landroid/os/Bundle;', { since: 11 }) getExtras(): Bundle {
    return (this.extras ??= new Bundle());
  }

  @api('()Landroid/os/Bundle;', { since: 11 }) peekExtras(): Bundle | null {
    return this.extras;
  }

  @api('()Landroid/preference/PreferenceGroup;', { since: 26 })
  getParent(): PreferenceGroup | null {
    return this.group;
  }

  @api('()I') getOrder(): number {
    return this.order;
  }

  @api('(I)V') setOrder(order: number): void {
    if (order === this.order) return;
    this.order = order;
    this.notifyHierarchyChanged();
  }

  @api('()Z') isEnabled(): boolean {
    return this.enabled && this.dependencyMet && this.parentEnabled;
  }

  @api('(Z)V') setEnabled(enabled: boolean): void {
    if (enabled === this.enabled) return;
    this.enabled = enabled;
    this.availabilityChanged();
  }

  @api('()Z') isSelectable(): boolean {
    return this.selectable;
  }

  @api('(Z)V') setSelectable(selectable: boolean): void {
    if (selectable === this.selectable) return;
    this.selectable = selectable;
    this.notifyChanged();
  }

  @api('()Landroid/preference/Preference$OnPreferenceChangeListener;')
  getOnPreferenceChangeListener(): OnPreferenceChangeListener | null {
    return this.changeListener;
  }

  @api('(Landroid/preference/Preference$OnPreferenceChangeListener;)V')
  setOnPreferenceChangeListener(listener: OnPreferenceChangeListener | null): void {
    this.changeListener = listener;
  }

  @api('()Landroid/preference/Preference$OnPreferenceClickListener;')
  getOnPreferenceClickListener(): OnPreferenceClickListener | null {
    return this.clickListener;
  }

  @api('(Landroid/preference/Preference$OnPreferenceClickListener;)V') setOnPreferenceClickListener(
    listener: OnPreferenceClickListener | null,
  ): void {
    this.clickListener = listener;
  }

  @api('(Ljava/lang/Object;)Z') callChangeListener(value: unknown): boolean {
    return this.changeListener?.onPreferenceChange(this, value) ?? true;
  }

  @api('()V') onClick(): void {}

  /** Each of these may take the click from those after it: the listener, the host, the intent. */
  press(screen: PreferenceScreen): void {
    if (!this.isEnabled()) return;
    this.onClick();
    if (this.clickListener?.onPreferenceClick(this)) return;
    if (this.manager?.owner?.onPreferenceTreeClick(screen, this)) return;
    if (this.intent) this.context.startActivity(this.intent);
  }

  @api('()V') notifyChanged(): void {
    this.watcher?.rowChanged();
  }

  @api('()V') notifyHierarchyChanged(): void {
    this.watcher?.hierarchyChanged();
  }

  @api('(Landroid/preference/PreferenceManager;)V') onAttachedToHierarchy(
    manager: PreferenceManager,
  ): void {
    this.manager = manager;
    this.rowId = manager.nextRowId();
    const stored =
      this.customStore !== null ||
      (this.shouldPersist() && this.getSharedPreferences()?.contains(this.key));
    if (stored) this.onSetInitialValue(true, this.customStore ? this.defaultValue : null);
    else if (this.defaultValue !== null) this.onSetInitialValue(false, this.defaultValue);
  }

  @api('()V') onAttachedToActivity(): void {
    this.followDependency();
  }

  @api('()V') onPrepareForRemoval(): void {
    this.controller?.dependents.delete(this);
  }

  @api('(Ljava/lang/String;)Landroid/preference/Preference;') findPreferenceInHierarchy(
    key: string | null,
  ): Preference | null {
    return key ? (this.manager?.findPreference(key) ?? null) : null;
  }

  @api('()Ljava/lang/String;') getDependency(): string | null {
    return this.dependencyKey;
  }

  @api('(Ljava/lang/String;)V') setDependency(key: string | null): void {
    this.dependencyKey = key;
    this.followDependency();
  }

  @api('()Z') shouldDisableDependents(): boolean {
    return !this.isEnabled();
  }

  @api('(Z)V') notifyDependencyChange(disable: boolean): void {
    for (const dependent of [...this.dependents]) dependent.onDependencyChanged(this, disable);
  }

  @api('(Landroid/preference/Preference;Z)V') onDependencyChanged(
    _dependency: Preference,
    disable: boolean,
  ): void {
    if (this.dependencyMet !== disable) return;
    this.dependencyMet = !disable;
    this.availabilityChanged();
  }

  @api('(Landroid/preference/Preference;Z)V', { since: 19 }) onParentChanged(
    _parent: Preference,
    disable: boolean,
  ): void {
    if (this.parentEnabled !== disable) return;
    this.parentEnabled = !disable;
    this.availabilityChanged();
  }

  @api('(Landroid/preference/Preference;)I') compareTo(other: Preference): number {
    if (this.order !== other.order) return Math.sign(this.order - other.order);
    const [own, theirs] = [this, other].map((each) => each.getTitle());
    if (own === null || theirs === null) return Number(own === null) - Number(theirs === null);
    const [first, second] = [own, theirs].map((title) => stringOf(title).toLowerCase());
    return first < second ? -1 : Number(first > second);
  }

  @api('(Landroid/os/Bundle;)V') saveHierarchyState(container: Bundle): void {
    if (!this.hasKey()) return;
    const state = this.throughSuper('onSaveInstanceState', () => this.onSaveInstanceState());
    if (state) container.putParcelable(this.key, state);
  }

  @api('(Landroid/os/Bundle;)V') restoreHierarchyState(container: Bundle): void {
    const state = this.hasKey() ? container.getParcelable(this.key) : null;
    if (state)
      this.throughSuper('onRestoreInstanceState', () => this.onRestoreInstanceState(state));
  }

  @api('()Landroid/os/Parcelable;') onSaveInstanceState(): Parcelable | null {
    this.calledSuper = true;
    return AbsSavedState.EMPTY_STATE;
  }

  @api('(Landroid/os/Parcelable;)V') onRestoreInstanceState(state: Parcelable | null): void {
    this.calledSuper = true;
    if (state !== null && state !== AbsSavedState.EMPTY_STATE)
      throw new IllegalArgumentException('Wrong state class -- expecting Preference State');
  }

  override toString(): string {
    return [this.getTitle(), this.getSummary()]
      .filter((text) => text !== null)
      .map((text) => stringOf(text))
      .filter(Boolean)
      .join(' ');
  }

  /** Runs a change of value, and tells the dependents if that changed their lot. */
  protected changeValue(change: () => void): void {
    const before = this.shouldDisableDependents();
    change();
    if (this.shouldDisableDependents() !== before) this.notifyDependencyChange(!before);
  }

  private availabilityChanged(): void {
    this.notifyDependencyChange(this.shouldDisableDependents());
    this.notifyChanged();
  }

  private followDependency(): void {
    this.controller?.dependents.delete(this);
    this.controller = null;
    if (!this.dependencyKey) return;
    const controller = this.findPreferenceInHierarchy(this.dependencyKey);
    if (!controller)
      throw new IllegalStateException(
        `Dependency "${this.dependencyKey}" not found for preference "${this.key}" (title: "${stringOf(this.getTitle())}"`,
      );
    this.controller = controller;
    controller.dependents.add(this);
    this.onDependencyChanged(controller, controller.shouldDisableDependents());
  }

  private throughSuper<Result>(method: string, call: () => Result): Result {
    this.calledSuper = false;
    const result = call();
    if (this.calledSuper) return result;
    throw new IllegalStateException(`Derived class did not call super.${method}()`);
  }
}
