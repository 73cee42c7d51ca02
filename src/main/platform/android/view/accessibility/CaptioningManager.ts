import { registerSystemService } from '@android/content/system-services';
import { api, java, JavaObject } from '@vm';

/** Captions are off, as on a new device, and there is no setting that turns them on. */
@java('android.view.accessibility.CaptioningManager', { since: 19 })
export class CaptioningManager extends JavaObject {
  @api('()Z') isEnabled(): boolean {
    return false;
  }

  @api('()F') getFontScale(): number {
    return 1;
  }

  @api('()Ljava/util/Locale;') getLocale(): null {
    return null;
  }
}

registerSystemService('captioning', {
  className: 'android.view.accessibility.CaptioningManager',
  since: 19,
  create: () => new CaptioningManager(),
});
