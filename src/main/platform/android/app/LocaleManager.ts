import { systemScreen } from '@android/content/res/system-resources';
import { registerSystemService } from '@android/content/system-services';
import { LocaleList } from '@android/os/LocaleList';
import { api, gap, java, JavaObject } from '@vm';

/** Apps here have the device's language, and none of their own. */
@java('android.app.LocaleManager', { since: 33 })
export class LocaleManager extends JavaObject {
  @api('()Landroid/os/LocaleList;') getApplicationLocales(): LocaleList {
    return LocaleList.getEmptyLocaleList();
  }

  @api('(Landroid/os/LocaleList;)V') setApplicationLocales(locales: LocaleList): void {
    if (!locales.isEmpty()) gap("Setting an app's own language");
  }

  @api('()Landroid/os/LocaleList;') getSystemLocales(): LocaleList {
    return systemScreen().configuration.getLocales();
  }
}

registerSystemService('locale', {
  className: 'android.app.LocaleManager',
  since: 33,
  create: () => new LocaleManager(),
});
