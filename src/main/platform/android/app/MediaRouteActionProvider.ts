import type { Context } from '@android/content/Context';
import { ActionProvider } from '@android/view/ActionProvider';
import { View } from '@android/view/View';
import { api, java } from '@vm';

/** Its item hides while there is no route but the device's own, which here is always. */
@java('android.app.MediaRouteActionProvider', { since: 16 })
export class MediaRouteActionProvider extends ActionProvider {
  private context!: Context;

  @api('<init>(Landroid/content/Context;)V') override initActionProvider(context: Context): this {
    this.context = context;
    return this;
  }

  /** These choose what the hidden button would offer. */
  @api('(I)V')
  @api('setExtendedSettingsClickListener(Landroid/view/View$OnClickListener;)V')
  setRouteTypes(): void {}

  onCreateActionView(): View {
    return new View().initView(this.context);
  }

  override overridesItemVisibility(): boolean {
    return true;
  }

  override isVisible(): boolean {
    return false;
  }
}
