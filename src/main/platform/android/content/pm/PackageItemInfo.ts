import { api, field, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Drawable } from '../../graphics/drawable/Drawable';
import type { Bundle } from '../../os/Bundle';
import type { XmlResourceParser } from '../res/XmlResourceParser';
import type { PackageManager } from './PackageManager';

@java('android.content.pm.PackageItemInfo', { newable: true })
export class PackageItemInfo extends JavaObject {
  @field('Ljava/lang/String;') name: string | null = null;
  @field('Ljava/lang/String;') packageName = '';
  @field('I') labelRes = 0;
  @field('Ljava/lang/CharSequence;') nonLocalizedLabel: CharSequence | null = null;
  @field('I') icon = 0;
  @field('I', { since: 9 }) logo = 0;
  @field('I', { since: 20 }) banner = 0;
  @field('Landroid/os/Bundle;') metaData: Bundle | null = null;

  /** Whose label, icon and logo stand in for those that it lacks. */
  protected get fallback(): PackageItemInfo | null {
    return null;
  }

  @api('(Landroid/content/pm/PackageManager;)Ljava/lang/CharSequence;') loadLabel(
    packages: PackageManager,
  ): CharSequence {
    return this.declaredLabel(packages) ?? this.name ?? this.packageName;
  }

  @api('(Landroid/content/pm/PackageManager;)Landroid/graphics/drawable/Drawable;') loadIcon(
    packages: PackageManager,
  ): Drawable {
    return (
      this.drawable(packages, this.icon || this.fallback?.icon) ?? packages.getDefaultActivityIcon()
    );
  }

  @api('(Landroid/content/pm/PackageManager;)Landroid/graphics/drawable/Drawable;', { since: 9 })
  loadLogo(packages: PackageManager): Drawable | null {
    return this.drawable(packages, this.logo || this.fallback?.logo);
  }

  @api(
    '(Landroid/content/pm/PackageManager;Ljava/lang/String;)Landroid/content/res/XmlResourceParser;',
  )
  loadXmlMetaData(packages: PackageManager, name: string): XmlResourceParser | null {
    const id = this.metaData?.getInt(name) ?? 0;
    return id === 0 ? null : packages.getXml(this.packageName, id, null);
  }

  private declaredLabel(packages: PackageManager): CharSequence | null {
    if (this.nonLocalizedLabel !== null) return this.nonLocalizedLabel;
    const text =
      this.labelRes === 0 ? null : packages.getText(this.packageName, this.labelRes, null);
    return text ?? this.fallback?.declaredLabel(packages) ?? null;
  }

  private drawable(packages: PackageManager, id: number | undefined): Drawable | null {
    return id ? packages.getDrawable(this.packageName, id, null) : null;
  }
}
