import { registerSystemService } from '@android/content/system-services';
import { ArrayList } from '@java/util/ArrayList';
import { api, java, JavaObject } from '@vm';
import type { View } from '../View';

/** The device has a hardware keyboard and no soft one, so there is nothing to show or hide. */
@java('android.view.inputmethod.InputMethodManager', { since: 3 })
export class InputMethodManager extends JavaObject {
  @api('(Landroid/view/View;I)Z')
  @api('(Landroid/view/View;ILandroid/os/ResultReceiver;)Z')
  showSoftInput(_view: View | null): boolean {
    return false;
  }

  @api('(Landroid/os/IBinder;I)Z')
  @api('(Landroid/os/IBinder;ILandroid/os/ResultReceiver;)Z')
  hideSoftInputFromWindow(): boolean {
    return false;
  }

  @api('(II)V', { inert: true })
  @api('toggleSoftInputFromWindow(Landroid/os/IBinder;II)V', { inert: true })
  toggleSoftInput(): void {}

  /** A connection is made for each piece of typing, so none is ever out of date. */
  @api('(Landroid/view/View;)V')
  @api('viewClicked(Landroid/view/View;)V', { since: 14 })
  @api('updateSelection(Landroid/view/View;IIII)V')
  restartInput(_view: View | null): void {}

  @api('(Landroid/view/View;)Z') isActive(view: View | null): boolean {
    return view !== null && view.isFocused() && view.hasWindowFocus();
  }

  @api('isActive()Z')
  @api('isAcceptingText()Z')
  @api('isFullscreenMode()Z')
  hasSoftKeyboard(): boolean {
    return false;
  }

  @api('()Ljava/util/List;')
  @api('getEnabledInputMethodList()Ljava/util/List;')
  getInputMethodList(): ArrayList<never> {
    return new ArrayList();
  }
}

registerSystemService('input_method', {
  className: 'android.view.inputmethod.InputMethodManager',
  since: 3,
  create: () => new InputMethodManager(),
});
