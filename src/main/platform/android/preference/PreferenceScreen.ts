import { findList } from '@android/app/content-list';
import { Dialog } from '@android/app/Dialog';
import type { Context } from '@android/content/Context';
import { type DialogInterface, OnDismissListener } from '@android/content/DialogInterface';
import type { Bundle } from '@android/os/Bundle';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { ContextThemeWrapper } from '@android/view/ContextThemeWrapper';
import type { View } from '@android/view/View';
import { Window } from '@android/view/Window';
import { inflate, lookOf } from '@android/view/window/furniture';
import type { ListAdapter } from '@android/widget/Adapter';
import { type AdapterView, OnItemClickListener } from '@android/widget/AdapterView';
import { ListView } from '@android/widget/ListView';
import { lengthOf } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import { Preference } from './Preference';
import { PreferenceGroup } from './PreferenceGroup';
import { PreferenceState } from './saved-states';
import { ScreenAdapter } from './ScreenAdapter';

@java('android.preference.PreferenceScreen', {
  implements: [OnItemClickListener, OnDismissListener],
})
export class PreferenceScreen
  extends PreferenceGroup
  implements OnItemClickListener, OnDismissListener
{
  private adapter: ListAdapter | null = null;
  private dialog: Dialog | null = null;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V', { hidden: true })
  initPreferenceScreen(context: Context, attrs: AttributeSet | null = null): this {
    return this.initPreferenceGroup(context, attrs, R.attr.preferenceScreenStyle);
  }

  @api('()Landroid/widget/ListAdapter;') getRootAdapter(): ListAdapter {
    return (this.adapter ??= this.onCreateRootAdapter());
  }

  @api('()Landroid/widget/ListAdapter;') onCreateRootAdapter(): ListAdapter {
    return new ScreenAdapter(this);
  }

  @api('()Landroid/app/Dialog;') getDialog(): Dialog | null {
    return this.dialog;
  }

  @api('(Landroid/widget/ListView;)V') bind(list: ListView): void {
    list.setOnItemClickListener(this);
    list.setAdapter(this.getRootAdapter());
    this.onAttachedToActivity();
  }

  onItemClick(parent: AdapterView | null, _view: View | null, position: number, _id: bigint): void {
    const headers = parent instanceof ListView ? parent.getHeaderViewsCount() : 0;
    const item = this.getRootAdapter().getItem(position - headers);
    if (item instanceof Preference) item.press(this);
  }

  onDismiss(dialog: DialogInterface): void {
    this.manager?.openDialogs.delete(dialog);
    if (dialog === this.dialog) this.dialog = null;
  }

  override isOnSameScreenAsChildren(): boolean {
    return false;
  }

  override onClick(): void {
    if (!this.getIntent() && !this.getFragment() && this.getPreferenceCount() > 0) this.open(null);
  }

  override onSaveInstanceState(): Parcelable | null {
    const inner = super.onSaveInstanceState();
    const { dialog } = this;
    if (!dialog?.isShowing()) return inner;
    return PreferenceState.wrap('screen', inner, (values) =>
      values.putBundle('dialog', dialog.onSaveInstanceState()),
    );
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const values = PreferenceState.unwrap('screen', state, (inner) =>
      super.onRestoreInstanceState(inner),
    );
    if (values) this.open(values.getBundle('dialog'));
  }

  /** A nested screen is a dialog that fills the screen, in its activity's theme. */
  private open(state: Bundle | null): void {
    const { context } = this;
    const content = inflate(context, 'preference_list');
    this.bind(findList(content, ListView));
    const dialog = new Dialog().initDialog(
      context,
      context instanceof ContextThemeWrapper ? context.themeId : 0,
    );
    this.dialog = dialog;
    const title = this.getTitle();
    if (title !== null && lengthOf(title) > 0) dialog.setTitle(title);
    else dialog.requestWindowFeature(Window.FEATURE_NO_TITLE);
    const icon = context.getApplicationInfo().icon;
    if (icon !== 0 && lookOf(context) === 'holo') dialog.getWindow().setIcon(icon);
    dialog.setContentView(content);
    dialog.setOnDismissListener(this);
    if (state) dialog.onRestoreInstanceState(state);
    this.manager?.openDialogs.add(dialog);
    dialog.show();
  }
}
