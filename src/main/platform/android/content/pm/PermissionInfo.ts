import { api, field, java } from '@vm';
import { PackageItemInfo } from './PackageItemInfo';

@java('android.content.pm.PermissionInfo', { newable: true })
export class PermissionInfo extends PackageItemInfo {
  @field('I') protectionLevel = 0;
  @field('Ljava/lang/String;') group: string | null = null;

  @api('()I', { since: 28 }) getProtection(): number {
    return this.protectionLevel & 0xf;
  }

  @api('()I', { since: 28 }) getProtectionFlags(): number {
    return this.protectionLevel & ~0xf;
  }
}
