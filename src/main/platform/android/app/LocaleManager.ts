import { systemScreen } from '@android/content/res/system-resources';
import { registerSystemService } from '@android/content/system-services';
import { LocaleList } from '@android/os/LocaleList';
import { api, java, JavaObject } from '@vm';
import { appLanguages } from './app-languages';

@java('android.app.LocaleManager', { since: 33 })
export class LocaleManager extends JavaObject {
  @api('()Landroid/os/LocaleList;') getApplicationLocales(): LocaleList {
    return LocaleList.forLanguageTags(appLanguages().holder?.languages ?? '');
  }

  @api('(Landroid/os/LocaleList;)V') setApplicationLocales(locales: LocaleList): void {
    appLanguages().holder?.chooseLanguages(locales.toLanguageTags());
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
