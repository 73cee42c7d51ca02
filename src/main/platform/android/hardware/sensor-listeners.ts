import { api, java, javaInterface, JavaObject } from '@vm';
import type { Sensor } from './Sensor';
import type { SensorEvent, TriggerEvent } from './SensorEvent';

export interface SensorEventListener {
  onSensorChanged(event: SensorEvent): void;
  onAccuracyChanged(sensor: Sensor, accuracy: number): void;
}
export const SensorEventListener = javaInterface<SensorEventListener>(
  'android.hardware.SensorEventListener',
  {
    since: 3,
    methods: {
      onSensorChanged: '(Landroid/hardware/SensorEvent;)V',
      onAccuracyChanged: '(Landroid/hardware/Sensor;I)V',
    },
  },
);

export interface SensorEventListener2 extends SensorEventListener {
  onFlushCompleted(sensor: Sensor): void;
}
export const SensorEventListener2 = javaInterface<SensorEventListener2>(
  'android.hardware.SensorEventListener2',
  {
    since: 19,
    extends: [SensorEventListener],
    methods: { onFlushCompleted: '(Landroid/hardware/Sensor;)V' },
  },
);

export interface SensorListener {
  onReading(sensor: number, values: Float32Array): void;
  onAccuracy(sensor: number, accuracy: number): void;
}
export const SensorListener = javaInterface<SensorListener>('android.hardware.SensorListener', {
  methods: { onReading: 'onSensorChanged(I[F)V', onAccuracy: 'onAccuracyChanged(II)V' },
});

@java('android.hardware.SensorEventCallback', {
  since: 24,
  newable: true,
  implements: [SensorEventListener2],
})
export class SensorEventCallback extends JavaObject implements SensorEventListener2 {
  onSensorChanged(_event: SensorEvent): void {}
  onAccuracyChanged(_sensor: Sensor, _accuracy: number): void {}
  onFlushCompleted(_sensor: Sensor): void {}
}

@java('android.hardware.TriggerEventListener', {
  since: 18,
  newable: true,
  abstract: { onTrigger: '(Landroid/hardware/TriggerEvent;)V' },
})
export abstract class TriggerEventListener extends JavaObject {
  abstract onTrigger(event: TriggerEvent): void;
}

@java('android.hardware.SensorManager$DynamicSensorCallback', { since: 24, newable: true })
export class DynamicSensorCallback extends JavaObject {
  @api('(Landroid/hardware/Sensor;)V') onDynamicSensorConnected(_sensor: Sensor): void {}
  @api('(Landroid/hardware/Sensor;)V') onDynamicSensorDisconnected(_sensor: Sensor): void {}
}
