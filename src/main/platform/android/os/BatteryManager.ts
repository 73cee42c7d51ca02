import { api, java, JavaObject } from '@vm';
import { registerSystemService } from '../content/system-services';
import { powerService, type BatteryReading } from './power-service';

const UNSUPPORTED = { int: -(2 ** 31), long: -(2n ** 63n) };
const MICRO = 1000;

/** By `BATTERY_PROPERTY_*`: the charge, the current now and on average, the capacity, the status. */
const PROPERTIES: Partial<Record<number, (battery: BatteryReading) => number>> = {
  1: ({ charge }) => Math.round(charge * MICRO),
  2: ({ current }) => Math.round(current * MICRO),
  3: ({ current }) => Math.round(current * MICRO),
  4: ({ percent }) => percent,
  6: ({ status }) => status,
};

@java('android.os.BatteryManager')
export class BatteryManager extends JavaObject {
  @api('(I)I', { since: 21 }) getIntProperty(id: number): number {
    return PROPERTIES[id]?.(powerService().battery) ?? UNSUPPORTED.int;
  }

  @api('(I)J', { since: 21 }) getLongProperty(id: number): bigint {
    const value = PROPERTIES[id]?.(powerService().battery);
    return value === undefined ? UNSUPPORTED.long : BigInt(value);
  }

  @api('()Z', { since: 23 }) isCharging(): boolean {
    return powerService().battery.isCharging;
  }

  @api('()J', { since: 28 }) computeChargeTimeRemaining(): bigint {
    return BigInt(Math.round(powerService().battery.millisToFull ?? -1));
  }
}

registerSystemService('batterymanager', {
  className: 'android.os.BatteryManager',
  since: 21,
  create: () => new BatteryManager(),
});
