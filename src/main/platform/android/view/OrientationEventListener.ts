import type { Context } from '@android/content/Context';
import { sensorManager } from '@android/hardware/SensorManager';
import { ACCELEROMETER } from '@android/hardware/sensors/kinds';
import { Subscription } from '@android/hardware/sensors/Subscription';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { api, java, JavaObject } from '@vm';

const ORIENTATION_UNKNOWN = -1;
const SENSOR_DELAY_NORMAL = 3;

/** Clockwise degrees from the natural position. A device that lies nearly flat has none. */
function orientationOf([x, y, z]: number[]): number {
  if (Math.hypot(x, y) < Math.abs(z) / 2) return ORIENTATION_UNKNOWN;
  return (Math.round((Math.atan2(-x, y) * 180) / Math.PI) + 360) % 360;
}

@java('android.view.OrientationEventListener', {
  since: 3,
  abstract: { onOrientationChanged: '(I)V' },
})
export abstract class OrientationEventListener extends JavaObject {
  private delay = SENSOR_DELAY_NORMAL;
  private subscription: Subscription | null = null;
  private orientation = ORIENTATION_UNKNOWN;

  abstract onOrientationChanged(orientation: number): void;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;I)V')
  initOrientationEventListener(_context: Context, delay = SENSOR_DELAY_NORMAL): this {
    this.delay = delay;
    return this;
  }

  @api('()Z') canDetectOrientation(): boolean {
    return sensorManager().getDefaultSensor(ACCELEROMETER) !== null;
  }

  @api('()V') enable(): void {
    const sensor = sensorManager().getDefaultSensor(ACCELEROMETER);
    if (!sensor) return;
    const handler = new Handler().initHandler(Looper.getMainLooper());
    this.subscription ??= new Subscription(sensor.kind, this.delay, handler, (values) => {
      const orientation = orientationOf(values);
      if (orientation !== this.orientation)
        this.onOrientationChanged((this.orientation = orientation));
    });
  }

  @api('()V') disable(): void {
    this.subscription?.cancel();
    this.subscription = null;
  }
}
