import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import type { Preference } from './Preference';
import { PreferenceGroup } from './PreferenceGroup';

@java('android.preference.PreferenceCategory')
export class PreferenceCategory extends PreferenceGroup {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initPreferenceCategory(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.preferenceCategoryStyle,
    defStyleRes = 0,
  ): this {
    return this.initPreferenceGroup(context, attrs, defStyleAttr, defStyleRes);
  }

  override onPrepareAddPreference(preference: Preference): boolean {
    if (preference instanceof PreferenceCategory)
      throw new IllegalArgumentException(
        'Cannot add a PreferenceCategory directly to a PreferenceCategory',
      );
    return super.onPrepareAddPreference(preference);
  }

  /** A heading cannot be pressed, which does not disable what is under it. */
  override isEnabled(): boolean {
    return false;
  }

  override shouldDisableDependents(): boolean {
    return !super.isEnabled();
  }
}
