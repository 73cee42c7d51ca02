import { api, java, JavaObject } from '@vm';
import type { AdvertiseSettings } from './AdvertiseSettings';

@java('android.bluetooth.le.AdvertiseCallback', { since: 21, newable: true })
export class AdvertiseCallback extends JavaObject {
  @api('(Landroid/bluetooth/le/AdvertiseSettings;)V') onStartSuccess(
    _settings: AdvertiseSettings,
  ): void {}

  @api('(I)V') onStartFailure(_error: number): void {}
}
