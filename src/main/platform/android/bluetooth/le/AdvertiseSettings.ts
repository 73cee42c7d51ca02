import { api, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';

const LONGEST_TIMEOUT_MILLIS = 180_000;
const defaults = () => ({ mode: 0, power: 2, connectable: true, timeout: 0 });

@java('android.bluetooth.le.AdvertiseSettings', { since: 21, final: true })
export class AdvertiseSettings extends JavaObject {
  constructor(private readonly values = defaults()) {
    super();
  }

  @api('()I') getMode(): number {
    return this.values.mode;
  }

  @api('()I') getTxPowerLevel(): number {
    return this.values.power;
  }

  @api('()Z') isConnectable(): boolean {
    return this.values.connectable;
  }

  @api('()I') getTimeout(): number {
    return this.values.timeout;
  }
}

@java('android.bluetooth.le.AdvertiseSettings$Builder', { since: 21, final: true, newable: true })
export class AdvertiseSettingsBuilder extends JavaObject {
  private readonly values = defaults();

  @api('(I)Landroid/bluetooth/le/AdvertiseSettings$Builder;') setAdvertiseMode(mode: number): this {
    checkArgument(mode >= 0 && mode <= 2, `unknown mode ${mode}`);
    this.values.mode = mode;
    return this;
  }

  @api('(I)Landroid/bluetooth/le/AdvertiseSettings$Builder;') setTxPowerLevel(level: number): this {
    checkArgument(level >= 0 && level <= 3, `unknown tx power level ${level}`);
    this.values.power = level;
    return this;
  }

  @api('(Z)Landroid/bluetooth/le/AdvertiseSettings$Builder;') setConnectable(
    connectable: boolean,
  ): this {
    this.values.connectable = connectable;
    return this;
  }

  @api('(I)Landroid/bluetooth/le/AdvertiseSettings$Builder;') setTimeout(millis: number): this {
    checkArgument(
      millis >= 0 && millis <= LONGEST_TIMEOUT_MILLIS,
      `timeoutMillis invalid (must be 0-${LONGEST_TIMEOUT_MILLIS} milliseconds)`,
    );
    this.values.timeout = millis;
    return this;
  }

  @api('()Landroid/bluetooth/le/AdvertiseSettings;') build(): AdvertiseSettings {
    return new AdvertiseSettings({ ...this.values });
  }
}
