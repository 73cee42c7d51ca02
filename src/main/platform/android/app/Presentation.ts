import type { Context } from '@android/content/Context';
import type { Resources } from '@android/content/res/Resources';
import { systemResource } from '@android/content/res/system-resources';
import { displays, type DisplayWatcher } from '@android/hardware/display/displays';
import { Handler } from '@android/os/Handler';
import { defaultDisplay, type Display } from '@android/view/Display';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { Dialog } from './Dialog';

const MATCH_PARENT = -1;

/** A dialog that fills a display, and goes when that is unplugged. */
@java('android.app.Presentation', { since: 17 })
export class Presentation extends Dialog {
  private shownOn!: Display;
  private watcher: DisplayWatcher = () => {};

  @api('<init>(Landroid/content/Context;Landroid/view/Display;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/Display;I)V')
  initPresentation(context: Context, display: Display | null, theme = 0): this {
    if (!display) throw new IllegalArgumentException('display must not be null');
    this.shownOn = display;
    const handler = new Handler().initHandler();
    this.watcher = (event, changed) => {
      if (event !== 'removed' || changed !== display) return;
      handler.schedule(() => {
        this.onDisplayRemoved();
        this.cancel();
      });
    };
    this.initDialog(
      display === defaultDisplay ? context : context.createDisplayContext(display),
      theme || systemResource('style/Theme.DeviceDefault.NoActionBar.Fullscreen'),
    );
    this.getWindow().setLayout(MATCH_PARENT, MATCH_PARENT);
    this.setCanceledOnTouchOutside(false);
    return this;
  }

  @api('()Landroid/view/Display;') getDisplay(): Display {
    return this.shownOn;
  }

  @api('()Landroid/content/res/Resources;') getResources(): Resources {
    return this.getContext().getResources();
  }

  override onStart(): void {
    displays.watchers.add(this.watcher);
  }

  override onStop(): void {
    displays.watchers.delete(this.watcher);
  }

  @api('()V') onDisplayChanged(): void {}
  @api('()V') onDisplayRemoved(): void {}
}
