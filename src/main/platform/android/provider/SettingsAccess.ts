import { globalSettingsReadOnly } from '@rules/power';
import { entropy, gap, java } from '@vm';
import { enforcePermission } from '../content/permission-checks';
import { AndroidException } from '../util/AndroidException';
import { writeLog } from '../util/logcat';
import { globalSettings, secureSettings, type SettingsTable } from './SettingsTable';

const ANDROID_ID = 'android_id';
/** They would change what a screen shows, and the lab does not follow them. */
const UNHEEDED = ['font_scale', 'time_12_24'];
const INTEGER = /^[+-]?\d+$/;

@java('android.provider.Settings$SettingNotFoundException')
export class SettingNotFoundException extends AndroidException {}

function androidId(): string {
  const half = () => (entropy.nextInt() >>> 0).toString(16).padStart(8, '0');
  const id = secureSettings.get(ANDROID_ID) ?? half() + half();
  secureSettings.put(ANDROID_ID, id);
  return id;
}

function missing(name: string): never {
  throw new SettingNotFoundException(name);
}

/** One table as apps reach it: typed reads, guarded writes, and the names that moved to Global. */
export class SettingsAccess {
  constructor(
    private readonly table: SettingsTable,
    private readonly permission: string,
  ) {}

  tableOf(name: string): SettingsTable {
    return globalSettings.hasDefault(name) ? globalSettings : this.table;
  }

  getString(name: string): string | null {
    const isId = name === ANDROID_ID && this.table !== globalSettings;
    return isId ? androidId() : this.tableOf(name).get(name);
  }

  getInt(name: string, otherwise?: number): number {
    return Number(this.integer(name, 32) ?? otherwise ?? missing(name));
  }

  getLong(name: string, otherwise?: bigint): bigint {
    return this.integer(name, 64) ?? otherwise ?? missing(name);
  }

  getFloat(name: string, otherwise?: number): number {
    const value = Number(this.getString(name)?.trim() || NaN);
    return Number.isNaN(value) ? (otherwise ?? missing(name)) : value;
  }

  put(name: string, value: string | number | bigint | null): boolean {
    const table = this.tableOf(name);
    if (table !== this.table && globalSettingsReadOnly.noted()) {
      writeLog('W', 'Settings', `${name} has moved to Settings.Global, and is left as it is`);
      return false;
    }
    enforcePermission(
      this.permission,
      `Permission denial: writing to settings requires ${this.permission}`,
    );
    if (UNHEEDED.includes(name) && `${value}` !== table.get(name))
      gap(`Changing the setting ${name}`);
    table.put(name, value === null ? null : `${value}`);
    return true;
  }

  putFloat(name: string, value: number): boolean {
    const shortest = Number(value.toPrecision(7));
    return this.put(name, Number.isInteger(shortest) ? shortest.toFixed(1) : shortest);
  }

  private integer(name: string, bits: number): bigint | null {
    const text = this.getString(name) ?? '';
    if (!INTEGER.test(text)) return null;
    const value = BigInt(text);
    return BigInt.asIntN(bits, value) === value ? value : null;
  }
}
