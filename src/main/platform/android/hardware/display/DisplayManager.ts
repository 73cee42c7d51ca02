import type { ComponentCallbacks } from '@android/content/ComponentCallbacks';
import type { Context } from '@android/content/Context';
import { registerSystemService } from '@android/content/system-services';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { defaultDisplay, type Display } from '@android/view/Display';
import { api, java, javaInterface, JavaObject } from '@vm';

export const DisplayListener = javaInterface<{ onDisplayChanged(id: number): void }>(
  'android.hardware.display.DisplayManager$DisplayListener',
  { since: 17, methods: { onDisplayChanged: '(I)V' } },
);

@java('android.hardware.display.DisplayManager', { since: 17 })
export class DisplayManager extends JavaObject {
  private readonly watchers = new Map<object, ComponentCallbacks>();

  constructor(private readonly context: Context) {
    super();
  }

  @api('(I)Landroid/view/Display;') getDisplay(id: number): Display | null {
    return id === 0 ? defaultDisplay : null;
  }

  /** No category holds the built-in screen. */
  @api('()[Landroid/view/Display;') @api('(Ljava/lang/String;)[Landroid/view/Display;') getDisplays(
    category: string | null = null,
  ): Display[] {
    return category === null ? [defaultDisplay] : [];
  }

  @api('(Landroid/hardware/display/DisplayManager$DisplayListener;Landroid/os/Handler;)V')
  registerDisplayListener(
    listener: { onDisplayChanged(id: number): void },
    handler: Handler | null,
  ): void {
    const target =
      handler ?? new Handler().initHandler(Looper.myLooper() ?? this.context.getMainLooper());
    const watcher = {
      onConfigurationChanged: () => void target.schedule(() => listener.onDisplayChanged(0)),
      onLowMemory() {},
    };
    this.unregisterDisplayListener(listener);
    this.watchers.set(listener, watcher);
    this.context.registerComponentCallbacks(watcher);
  }

  @api('(Landroid/hardware/display/DisplayManager$DisplayListener;)V') unregisterDisplayListener(
    listener: object,
  ): void {
    const watcher = this.watchers.get(listener);
    if (watcher) this.context.unregisterComponentCallbacks(watcher);
    this.watchers.delete(listener);
  }
}

registerSystemService('display', {
  className: 'android.hardware.display.DisplayManager',
  since: 17,
  create: (context) => new DisplayManager(context),
});
