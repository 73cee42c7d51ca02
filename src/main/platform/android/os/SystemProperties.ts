import { api, java, JavaObject } from '@vm';
import { Build, BuildVersion } from './Build';

/** Outside the SDK, but every device has it, and libraries read it to tell makers apart. */
@java('android.os.SystemProperties', { hidden: true, newable: true })
export class SystemProperties extends JavaObject {
  @api('(Ljava/lang/String;)Ljava/lang/String;', { hidden: true })
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;', { hidden: true })
  static get(key: string, fallback: string | null = ''): string | null {
    const properties = new Map([
      ['ro.build.display.id', Build.DISPLAY],
      ['ro.build.fingerprint', Build.FINGERPRINT],
      ['ro.build.id', Build.ID],
      ['ro.build.tags', Build.TAGS],
      ['ro.build.type', Build.TYPE],
      ['ro.build.version.release', BuildVersion.RELEASE],
      ['ro.build.version.sdk', BuildVersion.SDK],
      ['ro.debuggable', '0'],
      ['ro.hardware', Build.HARDWARE],
      ['ro.product.brand', Build.BRAND],
      ['ro.product.cpu.abi', Build.CPU_ABI],
      ['ro.product.device', Build.DEVICE],
      ['ro.product.manufacturer', Build.MANUFACTURER],
      ['ro.product.model', Build.MODEL],
      ['ro.product.name', Build.PRODUCT],
      ['ro.secure', '1'],
    ]);
    return properties.get(key) ?? fallback;
  }

  @api('(Ljava/lang/String;I)I', { hidden: true })
  static getInt(key: string, fallback: number): number {
    return Number(SystemProperties.getLong(key, BigInt(fallback)));
  }

  @api('(Ljava/lang/String;J)J', { hidden: true })
  static getLong(key: string, fallback: bigint): bigint {
    const text = SystemProperties.get(key) ?? '';
    return /^\d+$/.test(text) ? BigInt(text) : fallback;
  }

  @api('(Ljava/lang/String;Z)Z', { hidden: true })
  static getBoolean(key: string, fallback: boolean): boolean {
    const text = SystemProperties.get(key);
    return text === '1' || (text !== '0' && fallback);
  }
}
