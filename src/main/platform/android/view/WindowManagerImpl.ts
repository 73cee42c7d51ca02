import type { Context } from '@android/content/Context';
import { registerSystemService } from '@android/content/system-services';
import type { IBinder } from '@android/os/IBinder';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { java, JavaObject } from '@vm';
import { defaultDisplay, type Display } from './Display';
import type { LayoutParams } from './LayoutParams';
import type { View } from './View';
import { ViewRoot } from './ViewRoot';
import { WindowLayoutParams } from './WindowLayoutParams';
import { WindowManager } from './WindowManager';
import { WindowMetrics } from './WindowMetrics';
import { windowsOf } from './windows';

function rootOf(view: View | null): ViewRoot {
  if (view === null) throw new IllegalArgumentException('view must not be null');
  if (view.viewParent instanceof ViewRoot) return view.viewParent;
  throw new IllegalArgumentException(`View=${view} not attached to window manager`);
}

@java('android.view.WindowManagerImpl', { hidden: true, implements: [WindowManager] })
export class WindowManagerImpl extends JavaObject implements WindowManager {
  /** @param token What a window that names no token belongs to, such as an activity. */
  constructor(
    private readonly context: Context,
    private readonly token: IBinder | null = null,
    private readonly display: Display = defaultDisplay,
  ) {
    super();
  }

  getDefaultDisplay(): Display {
    return this.display;
  }

  getCurrentWindowMetrics(): WindowMetrics {
    return WindowMetrics.ofScreen();
  }

  getMaximumWindowMetrics(): WindowMetrics {
    return WindowMetrics.ofScreen();
  }

  isCrossWindowBlurEnabled(): boolean {
    return false;
  }

  addView(view: View, params: LayoutParams): void {
    this.addViewWithParams(view, params);
  }

  addViewWithParams(view: View, params: LayoutParams): void {
    if (view === null) throw new IllegalArgumentException('view must not be null');
    if (view.viewParent)
      throw new IllegalStateException(`View ${view} has already been added to the window manager.`);
    new ViewRoot(view, this.adopt(view, params), this.display).add();
  }

  updateViewLayout(view: View, params: LayoutParams): void {
    const root = rootOf(view);
    const { token } = root.params;
    root.params = this.adopt(view, params);
    root.params.token ??= token;
    root.systemUiRequestChanged();
    root.requestLayout();
  }

  removeView(view: View): void {
    rootOf(view).remove();
  }

  removeViewImmediate(view: View): void {
    rootOf(view).remove();
  }

  /** The window keeps a copy, so that the app's later changes wait for `updateViewLayout`. */
  private adopt(view: View, params: LayoutParams): WindowLayoutParams {
    if (!(params instanceof WindowLayoutParams))
      throw new IllegalArgumentException('Params must be WindowManager.LayoutParams');
    params.token ??= this.tokenFor(params);
    params.packageName ??= this.context.getPackageName();
    view.setLayoutParams(params);
    const copy = new WindowLayoutParams();
    copy.copyFrom(params);
    return copy;
  }

  /** A panel that names no parent, such as AppCompat's tooltip, belongs to the activity's window. */
  private tokenFor({ type }: WindowLayoutParams): IBinder | null {
    const isPanel =
      type >= WindowLayoutParams.FIRST_SUB_WINDOW && type <= WindowLayoutParams.LAST_SUB_WINDOW;
    if (!isPanel || this.token === null) return this.token;
    return windowsOf().find(({ params }) => params.token === this.token) ?? this.token;
  }
}

registerSystemService('window', {
  className: 'android.view.WindowManager',
  create: (context) => new WindowManagerImpl(context),
});
