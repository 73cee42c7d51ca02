import { field, java } from '@vm';
import { PackageItemInfo } from './PackageItemInfo';

@java('android.content.pm.ApplicationInfo', { newable: true })
export class ApplicationInfo extends PackageItemInfo {
  @field('Ljava/lang/String;') className: string | null = null;
  @field('Ljava/lang/String;') processName: string | null = null;
  @field('Ljava/lang/String;') permission: string | null = null;
  @field('Ljava/lang/String;') taskAffinity: string | null = null;
  @field('I') theme = 0;
  @field('I') flags = 0;
  @field('I', { since: 14 }) uiOptions = 0;
  @field('I') uid = 0;
  @field('Z') enabled = true;
  @field('I', { since: 24 }) minSdkVersion = 0;
  @field('I', { since: 4 }) targetSdkVersion = 0;
  @field('Ljava/lang/String;') sourceDir: string | null = null;
  @field('Ljava/lang/String;') publicSourceDir: string | null = null;
  @field('[Ljava/lang/String;', { since: 21 }) splitSourceDirs: string[] | null = null;
  @field('[Ljava/lang/String;', { since: 21 }) splitPublicSourceDirs: string[] | null = null;
  @field('[Ljava/lang/String;', { since: 26 }) splitNames: string[] | null = null;
  @field('Ljava/lang/String;') dataDir: string | null = null;
  @field('Ljava/lang/String;', { since: 9 }) nativeLibraryDir: string | null = null;

  override toString(): string {
    return `ApplicationInfo{${this.hashCode().toString(16)} ${this.packageName}}`;
  }
}
