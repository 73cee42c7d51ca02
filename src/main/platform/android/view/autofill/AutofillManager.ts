import { registerSystemService } from '@android/content/system-services';
import { api, java, JavaObject } from '@vm';

@java('android.view.autofill.AutofillId', { since: 26 })
export class AutofillId extends JavaObject {}

@java('android.view.autofill.AutofillManager$AutofillCallback', { since: 26, newable: true })
export class AutofillCallback extends JavaObject {}

/** A device with no autofill service, which drops what apps tell it. */
@java('android.view.autofill.AutofillManager', { since: 26 })
export class AutofillManager extends JavaObject {
  @api('()Z')
  @api('isAutofillSupported()Z')
  @api('hasEnabledAutofillServices()Z')
  isEnabled(): boolean {
    return false;
  }

  @api('commit()V')
  @api('cancel()V')
  @api('disableAutofillServices()V')
  @api('registerCallback(Landroid/view/autofill/AutofillManager$AutofillCallback;)V')
  @api('unregisterCallback(Landroid/view/autofill/AutofillManager$AutofillCallback;)V')
  @api('requestAutofill(Landroid/view/View;)V')
  @api('requestAutofill(Landroid/view/View;ILandroid/graphics/Rect;)V')
  @api('notifyViewEntered(Landroid/view/View;)V')
  @api('notifyViewEntered(Landroid/view/View;ILandroid/graphics/Rect;)V')
  @api('notifyViewExited(Landroid/view/View;)V')
  @api('notifyViewExited(Landroid/view/View;I)V')
  @api('notifyValueChanged(Landroid/view/View;)V')
  @api('notifyValueChanged(Landroid/view/View;ILandroid/view/autofill/AutofillValue;)V')
  @api('notifyViewVisibilityChanged(Landroid/view/View;Z)V', { since: 27 })
  @api('notifyViewVisibilityChanged(Landroid/view/View;IZ)V', { since: 27 })
  tellService(): void {}
}

registerSystemService('autofill', {
  className: 'android.view.autofill.AutofillManager',
  since: 26,
  create: () => new AutofillManager(),
});
