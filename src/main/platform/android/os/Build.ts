import { api, apiLevel, field, java, JavaObject, typedArray } from '@vm';
import { enforceMayReadIdentifiers } from '../telephony/TelephonyManager';

/** The release of each level, from 1. */
const RELEASES = (
  '1.0 1.1 1.5 1.6 2.0 2.0.1 2.1 2.2 2.3 2.3.3 3.0 3.1 3.2 4.0 4.0.3 4.1 4.2 4.3 4.4 4.4W 5.0 5.1 ' +
  '6.0 7.0 7.1 8.0.0 8.1.0 9 10 11 12 12 13 14 15 16 17'
).split(' ');

const ABI = 'dreamlab';
const strings = (...values: string[]) => typedArray('[Ljava/lang/String;', values);

@java('android.os.Build', { newable: true })
export class Build extends JavaObject {
  @field('Ljava/lang/String;') static readonly BOARD = 'dreamlab';
  @field('Ljava/lang/String;', { since: 8 }) static readonly BOOTLOADER = 'unknown';
  @field('Ljava/lang/String;') static readonly BRAND = 'dreamlab';
  @field('Ljava/lang/String;', { since: 4 }) static readonly CPU_ABI = ABI;
  @field('Ljava/lang/String;', { since: 8 }) static readonly CPU_ABI2 = '';
  @field('Ljava/lang/String;') static readonly DEVICE = 'dreamlab';
  @field('Ljava/lang/String;', { since: 3 }) static readonly DISPLAY = 'dreamlab';
  @field('Ljava/lang/String;', { since: 8 }) static readonly HARDWARE = 'dreamlab';
  @field('Ljava/lang/String;') static readonly HOST = 'dreamlab';
  @field('Ljava/lang/String;') static readonly ID = 'DREAMLAB';
  @field('Ljava/lang/String;', { since: 4 }) static readonly MANUFACTURER = 'Dreamlab';
  /** The device sets it at boot, from its profile. */
  @field('Ljava/lang/String;') static MODEL = 'Dreamlab';
  @field('Ljava/lang/String;') static readonly PRODUCT = 'dreamlab';
  @field('Ljava/lang/String;', { since: 8 }) static readonly RADIO = 'unknown';
  @field('Ljava/lang/String;', { since: 9 }) static readonly SERIAL = 'unknown';
  @field('Ljava/lang/String;') static readonly TAGS = 'release-keys';
  @field('Ljava/lang/String;', { since: 31 }) static readonly SOC_MANUFACTURER = 'unknown';
  @field('Ljava/lang/String;', { since: 31 }) static readonly SOC_MODEL = 'unknown';
  @field('Ljava/lang/String;', { since: 31 }) static readonly SKU = 'unknown';
  @field('J') static readonly TIME = 0n;
  @field('Ljava/lang/String;') static readonly TYPE = 'user';
  @field('Ljava/lang/String;') static readonly USER = 'dreamlab';

  @field('Ljava/lang/String;') static get FINGERPRINT(): string {
    return `dreamlab/dreamlab/dreamlab:${BuildVersion.RELEASE}/${Build.ID}/1:user/release-keys`;
  }

  @field('[Ljava/lang/String;', { since: 21 }) static get SUPPORTED_ABIS(): string[] {
    return strings(ABI);
  }

  @field('[Ljava/lang/String;', { since: 21 }) static get SUPPORTED_32_BIT_ABIS(): string[] {
    return strings();
  }

  @field('[Ljava/lang/String;', { since: 21 }) static get SUPPORTED_64_BIT_ABIS(): string[] {
    return strings(ABI);
  }

  @api('()Ljava/lang/String;', { since: 14 }) static getRadioVersion(): string | null {
    return null;
  }

  @api('()Ljava/lang/String;', { since: 26 }) static getSerial(): string {
    enforceMayReadIdentifiers();
    return Build.SERIAL;
  }
}

@java('android.os.Build$VERSION', { newable: true })
export class BuildVersion extends JavaObject {
  @field('Ljava/lang/String;', { since: 23 }) static readonly BASE_OS = '';
  @field('Ljava/lang/String;', { since: 4 }) static readonly CODENAME = 'REL';
  @field('Ljava/lang/String;') static readonly INCREMENTAL = '1';
  @field('I', { since: 23 }) static readonly PREVIEW_SDK_INT = 0;
  @field('Ljava/lang/String;', { since: 23 }) static readonly SECURITY_PATCH = '';

  @field('I', { since: 4 }) static get SDK_INT(): number {
    return apiLevel();
  }

  @field('Ljava/lang/String;') static get SDK(): string {
    return String(apiLevel());
  }

  @field('Ljava/lang/String;') static get RELEASE(): string {
    return RELEASES[apiLevel() - 1];
  }
}

/** Its constants are inlined by javac. */
@java('android.os.Build$VERSION_CODES', { since: 4, newable: true })
export class BuildVersionCodes extends JavaObject {}

/** A device has the extensions that its level shipped with, and no later ones. */
@java('android.os.ext.SdkExtensions', { since: 30 })
export class SdkExtensions extends JavaObject {
  @api('(I)I', { since: 30 }) static getExtensionVersion(extension: number): number {
    return extension > apiLevel() ? 0 : ([0, 1, 1, 3, 7, 13, 17][apiLevel() - 30] ?? 17);
  }
}
