import { api, java } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { Context } from '../content/Context';
import { ContextWrapper } from '../content/ContextWrapper';
import type { AssetManager } from '../content/res/AssetManager';
import type { Configuration } from '../content/res/Configuration';
import type { Resources } from '../content/res/Resources';
import type { Theme } from '../content/res/Theme';
import { defaultTheme } from '../default-theme';
import type { LayoutInflater } from './LayoutInflater';

@java('android.view.ContextThemeWrapper', { newable: true })
export class ContextThemeWrapper extends ContextWrapper {
  themeId = 0;
  private ownTheme: Theme | null = null;
  private ownInflater: LayoutInflater | null = null;
  private overridden: Context | null = null;

  @api('<init>(Landroid/content/Context;I)V') initContextThemeWrapper(
    base: Context | null,
    themeId: number,
  ): this {
    this.themeId = themeId;
    return this.initContextWrapper(base);
  }

  @api('<init>(Landroid/content/Context;Landroid/content/res/Resources$Theme;)V', { since: 23 })
  initWithTheme(base: Context | null, theme: Theme | null): this {
    this.ownTheme = theme;
    return this.initContextWrapper(base);
  }

  @api('(Landroid/content/res/Configuration;)V', { since: 17 }) applyOverrideConfiguration(
    overrides: Configuration,
  ): void {
    if (this.overridden)
      throw new IllegalStateException('Override configuration has already been set');
    this.overridden = this.createConfigurationContext(overrides);
  }

  override getResources(): Resources {
    return this.overridden?.getResources() ?? super.getResources();
  }

  override getAssets(): AssetManager {
    return this.getResources().getAssets();
  }

  override setTheme(id: number): void {
    if (id === this.themeId && this.ownTheme) return;
    this.themeId = id;
    this.applyTheme();
  }

  override getTheme(): Theme {
    if (this.ownTheme) return this.ownTheme;
    this.themeId ||= defaultTheme(this.getApplicationInfo().targetSdkVersion);
    return this.applyTheme();
  }

  override getSystemService(name: string): object | null {
    if (name !== Context.LAYOUT_INFLATER_SERVICE) return super.getSystemService(name);
    return (this.ownInflater ??= (super.getSystemService(name) as LayoutInflater).cloneInContext(
      this,
    ));
  }

  @api('(Landroid/content/res/Resources$Theme;IZ)V') onApplyThemeResource(
    theme: Theme,
    id: number,
    _first: boolean,
  ): void {
    theme.applyStyle(id, true);
  }

  private applyTheme(): Theme {
    const first = this.ownTheme === null;
    const theme = (this.ownTheme ??= this.getResources().newTheme());
    if (first) theme.setTo(super.getTheme());
    this.onApplyThemeResource(theme, this.themeId, first);
    return theme;
  }
}
