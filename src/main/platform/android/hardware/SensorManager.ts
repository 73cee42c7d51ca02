import { registerSystemService } from '@android/content/system-services';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { windowService } from '@android/view/WindowService';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import { Collections } from '@java/util/Collections';
import type { List } from '@java/util/List';
import { api, clock, java, processLocal } from '@vm';
import { Sensor } from './Sensor';
import {
  SensorEventListener2,
  type DynamicSensorCallback,
  type SensorEventListener,
  type SensorListener,
  type TriggerEventListener,
} from './sensor-listeners';
import { ACCURACY_HIGH, nanosOf, SensorEvent, TriggerEvent } from './SensorEvent';
import { SensorMaths } from './SensorMaths';
import { fittedKinds, Reporting } from './sensors/kinds';
import { OLD_SENSORS, oldReading } from './sensors/old-readings';
import { watchPose } from './sensors/pose';
import { Subscription } from './sensors/Subscription';

const TYPE_ALL = -1;
const SENSOR_DELAY_NORMAL = 3;
/** How far a device must be turned, in all, for its motion to be significant. */
const SIGNIFICANT_RADIANS = Math.PI / 6;

const mainHandler = () => new Handler().initHandler(Looper.getMainLooper());

interface Registration {
  listener: object;
  /** The bit, for a `SensorListener`. */
  sensor: Sensor | number;
  subscription: Subscription;
}

@java('android.hardware.SensorManager')
export class SensorManager extends SensorMaths {
  private readonly sensors = fittedKinds().map((kind) => new Sensor(kind));
  private registrations: Registration[] = [];
  /** With the way to cancel each. There is one sensor that triggers. */
  private readonly triggers = new Map<TriggerEventListener, () => void>();

  @api('(I)Ljava/util/List;', { since: 3 }) getSensorList(type: number): List<Sensor> {
    const found = this.sensors.filter((each) => type === TYPE_ALL || each.getType() === type);
    return Collections.unmodifiableList(listOf(found));
  }

  @api('(I)Landroid/hardware/Sensor;', { since: 3 })
  @api('(IZ)Landroid/hardware/Sensor;', { since: 21 })
  getDefaultSensor(type: number, wakeUp?: boolean): Sensor | null {
    const suits = (sensor: Sensor) =>
      (type === TYPE_ALL || sensor.getType() === type) &&
      (wakeUp === undefined || sensor.isWakeUpSensor() === wakeUp);
    return this.sensors.find(suits) ?? null;
  }

  @api('(Landroid/hardware/SensorEventListener;Landroid/hardware/Sensor;I)Z', { since: 3 })
  @api('(Landroid/hardware/SensorEventListener;Landroid/hardware/Sensor;ILandroid/os/Handler;)Z', {
    since: 3,
  })
  registerListener(
    listener: SensorEventListener | null,
    sensor: Sensor | null,
    delay: number,
    handler: Handler | null = null,
  ): boolean {
    if (!listener || !sensor || delay < 0) return false;
    if (sensor.getReportingMode() === Reporting.OneShot) return false;
    let event: SensorEvent | null = null;
    const report = (values: number[], uptime: number) => {
      if (!event) {
        event = new SensorEvent();
        event.sensor = sensor;
        event.values = new Float32Array(Math.max(3, values.length));
        listener.onAccuracyChanged(sensor, ACCURACY_HIGH);
      }
      event.values.set(values);
      event.timestamp = nanosOf(uptime);
      listener.onSensorChanged(event);
    };
    return this.add(
      listener,
      sensor,
      () => new Subscription(sensor.kind, delay, handler ?? mainHandler(), report),
    );
  }

  /** With no queue in the sensor, events come at once whatever the latency allowed. */
  @api('registerListener(Landroid/hardware/SensorEventListener;Landroid/hardware/Sensor;II)Z', {
    since: 19,
  })
  @api(
    'registerListener(Landroid/hardware/SensorEventListener;Landroid/hardware/Sensor;IILandroid/os/Handler;)Z',
    { since: 19 },
  )
  registerBatchedListener(
    listener: SensorEventListener | null,
    sensor: Sensor | null,
    delay: number,
    latency: number,
    handler: Handler | null = null,
  ): boolean {
    return latency >= 0 && this.registerListener(listener, sensor, delay, handler);
  }

  @api('(Landroid/hardware/SensorEventListener;)V', { since: 3 })
  @api('(Landroid/hardware/SensorEventListener;Landroid/hardware/Sensor;)V', { since: 3 })
  unregisterListener(listener: SensorEventListener | null, sensor: Sensor | null = null): void {
    this.remove(listener, (each) => (sensor ? each === sensor : each instanceof Sensor));
  }

  @api('(Landroid/hardware/SensorEventListener;)Z', { since: 19 }) flush(
    listener: SensorEventListener | null,
  ): boolean {
    if (!listener) throw new IllegalArgumentException('listener cannot be null');
    const own = this.registrations.filter((each) => each.listener === listener);
    for (const { sensor, subscription } of own)
      if (SensorEventListener2.is(listener) && sensor instanceof Sensor)
        subscription.handler.schedule(() => listener.onFlushCompleted(sensor));
    return own.length > 0;
  }

  @api('(Landroid/hardware/TriggerEventListener;Landroid/hardware/Sensor;)Z', { since: 18 })
  requestTriggerSensor(listener: TriggerEventListener | null, sensor: Sensor | null): boolean {
    if (!sensor) throw new IllegalArgumentException('sensor cannot be null');
    if (!listener) throw new IllegalArgumentException('listener cannot be null');
    if (sensor.getReportingMode() !== Reporting.OneShot || this.triggers.has(listener))
      return false;
    const handler = mainHandler();
    let turned = 0;
    const fire = () => {
      if (this.triggers.get(listener) !== stop) return;
      this.cancelTriggerSensor(listener, sensor);
      const timestamp = nanosOf(clock.uptime());
      listener.onTrigger(Object.assign(new TriggerEvent(), { sensor, timestamp }));
    };
    const stop = watchPose((radians) => {
      if ((turned += radians) >= SIGNIFICANT_RADIANS) handler.schedule(fire);
    });
    this.triggers.set(listener, stop);
    return true;
  }

  @api('(Landroid/hardware/TriggerEventListener;Landroid/hardware/Sensor;)Z', { since: 18 })
  cancelTriggerSensor(listener: TriggerEventListener | null, sensor: Sensor | null): boolean {
    if (!listener || (sensor && sensor.getReportingMode() !== Reporting.OneShot)) return false;
    this.triggers.get(listener)?.();
    return this.triggers.delete(listener);
  }

  @api('()Z', { since: 24 }) isDynamicSensorDiscoverySupported(): boolean {
    return false;
  }

  @api('(I)Ljava/util/List;', { since: 24 }) getDynamicSensorList(_type: number): List<Sensor> {
    return Collections.unmodifiableList(listOf<Sensor>([]));
  }

  /** No sensor comes or goes, so there is never anything to tell. */
  @api('(Landroid/hardware/SensorManager$DynamicSensorCallback;)V', { since: 24 })
  @api('(Landroid/hardware/SensorManager$DynamicSensorCallback;Landroid/os/Handler;)V', {
    since: 24,
  })
  @api('unregisterDynamicSensorCallback(Landroid/hardware/SensorManager$DynamicSensorCallback;)V', {
    since: 24,
  })
  registerDynamicSensorCallback(callback: DynamicSensorCallback | null): void {
    if (!callback) throw new IllegalArgumentException('callback cannot be null');
  }

  @api('()I') getSensors(): number {
    let bits = 0;
    for (const [bit, type] of OLD_SENSORS) if (this.getDefaultSensor(type)) bits |= bit;
    return bits;
  }

  @api('registerListener(Landroid/hardware/SensorListener;I)Z')
  @api('registerListener(Landroid/hardware/SensorListener;II)Z')
  registerOldListener(
    listener: SensorListener | null,
    bits: number,
    delay = SENSOR_DELAY_NORMAL,
  ): boolean {
    if (!listener) return false;
    for (const [bit, type] of OLD_SENSORS) {
      const sensor = bits & bit ? this.getDefaultSensor(type) : null;
      if (!sensor) continue;
      const report = (values: number[]) =>
        listener.onReading(bit, oldReading(type, values, windowService().screen.rotation));
      this.add(listener, bit, () => new Subscription(sensor.kind, delay, mainHandler(), report));
    }
    return (bits & this.getSensors()) !== 0;
  }

  @api('unregisterListener(Landroid/hardware/SensorListener;)V')
  @api('unregisterListener(Landroid/hardware/SensorListener;I)V')
  unregisterOldListener(listener: SensorListener | null, bits = -1): void {
    this.remove(listener, (each) => typeof each === 'number' && (each & bits) !== 0);
  }

  private add(listener: object, sensor: Sensor | number, subscribe: () => Subscription): boolean {
    if (this.registrations.some((each) => each.listener === listener && each.sensor === sensor))
      return false;
    this.registrations.push({ listener, sensor, subscription: subscribe() });
    return true;
  }

  private remove(listener: object | null, matches: (sensor: Sensor | number) => boolean): void {
    const gone = this.registrations.filter(
      (each) => each.listener === listener && matches(each.sensor),
    );
    for (const { subscription } of gone) subscription.cancel();
    this.registrations = this.registrations.filter((each) => !gone.includes(each));
  }
}

export const sensorManager = processLocal(() => new SensorManager());

registerSystemService('sensor', {
  className: 'android.hardware.SensorManager',
  create: () => sensorManager(),
});
