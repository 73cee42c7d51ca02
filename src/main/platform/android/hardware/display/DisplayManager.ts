import type { ComponentCallbacks } from '@android/content/ComponentCallbacks';
import type { Context } from '@android/content/Context';
import { registerSystemService } from '@android/content/system-services';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { defaultDisplay, type Display } from '@android/view/Display';
import { api, java, javaInterface, JavaObject } from '@vm';
import { displays, type DisplayWatcher } from './displays';

const PRESENTATION = 'android.hardware.display.category.PRESENTATION';

export interface DisplayListener {
  onDisplayAdded(id: number): void;
  onDisplayRemoved(id: number): void;
  onDisplayChanged(id: number): void;
}
export const DisplayListener = javaInterface<DisplayListener>(
  'android.hardware.display.DisplayManager$DisplayListener',
  {
    since: 17,
    methods: { onDisplayAdded: '(I)V', onDisplayRemoved: '(I)V', onDisplayChanged: '(I)V' },
  },
);

@java('android.hardware.display.DisplayManager', { since: 17 })
export class DisplayManager extends JavaObject {
  private readonly watchers = new Map<object, ComponentCallbacks & { plugged: DisplayWatcher }>();

  constructor(private readonly context: Context) {
    super();
  }

  @api('(I)Landroid/view/Display;') getDisplay(id: number): Display | null {
    return this.getDisplays().find((each) => each.getDisplayId() === id) ?? null;
  }

  /** No category holds the built-in screen. */
  @api('()[Landroid/view/Display;') @api('(Ljava/lang/String;)[Landroid/view/Display;') getDisplays(
    category: string | null = null,
  ): Display[] {
    const external = displays.second ? [displays.second] : [];
    if (category === null) return [defaultDisplay, ...external];
    return category === PRESENTATION ? external : [];
  }

  @api('(Landroid/hardware/display/DisplayManager$DisplayListener;Landroid/os/Handler;)V')
  registerDisplayListener(listener: DisplayListener, handler: Handler | null): void {
    const target =
      handler ?? new Handler().initHandler(Looper.myLooper() ?? this.context.getMainLooper());
    const watcher = {
      onConfigurationChanged: () => void target.schedule(() => listener.onDisplayChanged(0)),
      onLowMemory() {},
      plugged: (event: 'added' | 'removed', display: Display) =>
        void target.schedule(() =>
          listener[event === 'added' ? 'onDisplayAdded' : 'onDisplayRemoved'](
            display.getDisplayId(),
          ),
        ),
    };
    this.unregisterDisplayListener(listener);
    this.watchers.set(listener, watcher);
    displays.watchers.add(watcher.plugged);
    this.context.registerComponentCallbacks(watcher);
  }

  @api('(Landroid/hardware/display/DisplayManager$DisplayListener;)V') unregisterDisplayListener(
    listener: object,
  ): void {
    const watcher = this.watchers.get(listener);
    if (!watcher) return;
    this.context.unregisterComponentCallbacks(watcher);
    displays.watchers.delete(watcher.plugged);
    this.watchers.delete(listener);
  }
}

registerSystemService('display', {
  className: 'android.hardware.display.DisplayManager',
  since: 17,
  create: (context) => new DisplayManager(context),
});
