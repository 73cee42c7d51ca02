import { api, java, JavaObject } from '@vm';
import { Context } from '../content/Context';
import type { SharedPreferences } from '../content/SharedPreferences';

@java('android.preference.PreferenceManager')
export class PreferenceManager extends JavaObject {
  @api('(Landroid/content/Context;)Ljava/lang/String;', { since: 24 })
  static getDefaultSharedPreferencesName(context: Context): string {
    return `${context.getPackageName()}_preferences`;
  }

  @api('(Landroid/content/Context;)Landroid/content/SharedPreferences;')
  static getDefaultSharedPreferences(context: Context): SharedPreferences {
    const name = PreferenceManager.getDefaultSharedPreferencesName(context);
    return context.getSharedPreferences(name, Context.MODE_PRIVATE);
  }
}
