import type { Context } from '@android/content/Context';
import type { Resources } from '@android/content/res/Resources';
import { systemResource } from '@android/content/res/system-resources';
import type { Display } from '@android/view/Display';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { Dialog } from './Dialog';

const MATCH_PARENT = -1;

/** A device has one display, so a presentation can only fill that. */
@java('android.app.Presentation', { since: 17 })
export class Presentation extends Dialog {
  private shownOn!: Display;

  @api('<init>(Landroid/content/Context;Landroid/view/Display;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/Display;I)V')
  initPresentation(context: Context, display: Display | null, theme = 0): this {
    if (!display) throw new IllegalArgumentException('display must not be null');
    this.shownOn = display;
    this.initDialog(
      context,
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

  @api('()V') onDisplayChanged(): void {}
  @api('()V') onDisplayRemoved(): void {}
}
