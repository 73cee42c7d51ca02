import { registerSystemService } from '@android/content/system-services';
import { ArrayList } from '@java/util/ArrayList';
import { api, java, JavaObject } from '@vm';
import type { View } from '../View';

/** The device has a hardware keyboard and no soft one, so there is nothing to show or hide. */
@java('android.view.inputmethod.InputMethodManager')
export class InputMethodManager extends JavaObject {
  @api('(View, int)') @api('(View, int, ResultReceiver)') showSoftInput(_view: View | null): boolean { return false; }

  @api('(IBinder, int)') @api('(IBinder, int, ResultReceiver)') hideSoftInputFromWindow(): boolean { return false; }

  @api('(int, int)', { inert: true }) @api('toggleSoftInputFromWindow(IBinder, int, int)', { inert: true }) toggleSoftInput(): void {}

  /** A connection is made for each piece of typing, so none is ever out of date. */
  @api('(View)') @api('viewClicked(View)') @api('updateSelection(View, int, int, int, int)') restartInput(_view: View | null): void {}

  @api('(View)') isActive(view: View | null): boolean { return view !== null && view.isFocused() && view.hasWindowFocus(); }

  @api('isActive()') @api('isAcceptingText()') @api('isFullscreenMode()') hasSoftKeyboard(): boolean { return false; }

  @api('()') @api('getEnabledInputMethodList()') getInputMethodList(): ArrayList<never> { return new ArrayList(); }
}

registerSystemService('input_method', { className: 'android.view.inputmethod.InputMethodManager', since: 3, create: () => new InputMethodManager() });
