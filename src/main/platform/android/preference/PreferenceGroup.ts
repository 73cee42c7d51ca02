import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Bundle } from '@android/os/Bundle';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { CharSequence } from '@java/lang/CharSequence';
import { IndexOutOfBoundsException, NullPointerException } from '@java/lang/exceptions';
import { api, java, stringOf } from '@vm';
import { Preference, type PreferenceWatcher } from './Preference';

@java('android.preference.PreferenceGroup')
export class PreferenceGroup extends Preference {
  /** The list that shows its members, where it is a screen. */
  listWatcher: PreferenceWatcher | null = null;
  private members: Preference[] = [];
  private ordersAsAdded = true;
  private nextOrder = 0;
  private inActivity = false;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initPreferenceGroup(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.ordersAsAdded = styledAttributes(context, attrs, defStyleAttr, defStyleRes).boolean(
      'orderingFromXml',
      true,
    );
    return this.initPreference(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Z') isOrderingAsAdded(): boolean {
    return this.ordersAsAdded;
  }

  @api('(Z)V') setOrderingAsAdded(asAdded: boolean): void {
    this.ordersAsAdded = asAdded;
  }

  @api('()I') getPreferenceCount(): number {
    return this.members.length;
  }

  @api('(I)Landroid/preference/Preference;') getPreference(index: number): Preference {
    if (index in this.members) return this.members[index];
    throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.members.length}`);
  }

  @api('()Z') isOnSameScreenAsChildren(): boolean {
    return true;
  }

  @api('(Landroid/preference/Preference;)V') addItemFromInflater(preference: Preference): void {
    this.addPreference(preference);
  }

  @api('(Landroid/preference/Preference;)Z') addPreference(preference: Preference): boolean {
    if (this.members.includes(preference)) return true;
    if (preference.getOrder() === Preference.DEFAULT_ORDER) {
      if (this.ordersAsAdded) preference.setOrder(this.nextOrder++);
      if (preference instanceof PreferenceGroup) preference.setOrderingAsAdded(this.ordersAsAdded);
    }
    if (!this.onPrepareAddPreference(preference)) return false;
    const { manager } = this;
    if (!manager)
      throw new NullPointerException(
        'A PreferenceGroup must be added to a screen before preferences are added to it',
      );
    const after = this.members.findLastIndex((member) => member.compareTo(preference) <= 0);
    this.members = this.members.toSpliced(after + 1, 0, preference);
    preference.group = this;
    preference.onAttachedToHierarchy(manager);
    if (this.inActivity) preference.onAttachedToActivity();
    this.notifyHierarchyChanged();
    return true;
  }

  @api('(Landroid/preference/Preference;)Z') onPrepareAddPreference(
    preference: Preference,
  ): boolean {
    preference.onParentChanged(this, this.shouldDisableDependents());
    return true;
  }

  @api('(Landroid/preference/Preference;)Z') removePreference(preference: Preference): boolean {
    preference.onPrepareForRemoval();
    if (!this.members.includes(preference)) return false;
    if (preference.group === this) preference.group = null;
    this.members = this.members.filter((member) => member !== preference);
    this.notifyHierarchyChanged();
    return true;
  }

  @api('()V') removeAll(): void {
    for (const member of this.members) this.removePreference(member);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/preference/Preference;') findPreference(
    key: CharSequence | null,
  ): Preference | null {
    if (key === null) return this.getKey() === null ? this : null;
    const wanted = stringOf(key);
    if (this.getKey() === wanted) return this;
    for (const member of this.members) {
      if (member.getKey() === wanted) return member;
      const found = member instanceof PreferenceGroup ? member.findPreference(key) : null;
      if (found) return found;
    }
    return null;
  }

  /** The preferences that its screen lists, in their order. */
  rows(): Preference[] {
    this.members = this.members.toSorted((first, second) => first.compareTo(second));
    return this.members.flatMap((member) =>
      member instanceof PreferenceGroup && member.isOnSameScreenAsChildren()
        ? [member, ...member.rows()]
        : [member],
    );
  }

  override onAttachedToActivity(): void {
    super.onAttachedToActivity();
    this.inActivity = true;
    for (const member of this.members) member.onAttachedToActivity();
  }

  override notifyHierarchyChanged(): void {
    super.notifyHierarchyChanged();
    this.listWatcher?.hierarchyChanged();
  }

  override onPrepareForRemoval(): void {
    super.onPrepareForRemoval();
    this.inActivity = false;
  }

  override notifyDependencyChange(disable: boolean): void {
    super.notifyDependencyChange(disable);
    for (const member of this.members) member.onParentChanged(this, disable);
  }

  override saveHierarchyState(container: Bundle): void {
    super.saveHierarchyState(container);
    for (const member of this.members) member.saveHierarchyState(container);
  }

  override restoreHierarchyState(container: Bundle): void {
    super.restoreHierarchyState(container);
    for (const member of this.members) member.restoreHierarchyState(container);
  }
}
