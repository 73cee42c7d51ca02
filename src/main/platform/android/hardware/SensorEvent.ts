import { field, java, JavaObject } from '@vm';
import type { Sensor } from './Sensor';

export const ACCURACY_HIGH = 3;

export const nanosOf = (uptime: number): bigint => BigInt(Math.round(uptime * 1e6));

@java('android.hardware.SensorEvent', { since: 3 })
export class SensorEvent extends JavaObject {
  @field('[F') values = new Float32Array(3);
  @field('Landroid/hardware/Sensor;') sensor: Sensor | null = null;
  @field('I') accuracy = ACCURACY_HIGH;
  @field('J') timestamp = 0n;
  @field('Z', { since: 33 }) firstEventAfterDiscontinuity = false;
}

@java('android.hardware.TriggerEvent', { since: 18 })
export class TriggerEvent extends JavaObject {
  @field('[F') values = Float32Array.of(1);
  @field('Landroid/hardware/Sensor;') sensor: Sensor | null = null;
  @field('J') timestamp = 0n;
}
