import { api, clock, currentProcess, java, JavaObject } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import { buildAdvertising } from '@shared/bluetooth/advertising';
import { deliveryOn } from '../../content/listeners';
import { Looper } from '../../os/Looper';
import { enforceAdministration } from '../stack/access';
import { bluetoothHost } from '../stack/host';
import { radio } from '../stack/radio';
import type { AdvertiseCallback } from './AdvertiseCallback';
import type { AdvertiseData } from './AdvertiseData';
import type { AdvertiseSettings } from './AdvertiseSettings';

export const LEGACY_ADVERTISING_BYTES = 31;
const Failure = { DATA_TOO_LARGE: 1, TOO_MANY_ADVERTISERS: 2, ALREADY_STARTED: 3 };
/** In dBm, by `ADVERTISE_TX_POWER_*`. */
const POWERS = [-21, -15, -7, 1];
const GENERAL_DISCOVERABLE = 0x02;

/** The adapter sends one advertisement at a time. */
let running: { callback: AdvertiseCallback; stop(): void } | null = null;

@java('android.bluetooth.le.BluetoothLeAdvertiser', { since: 21, final: true })
export class BluetoothLeAdvertiser extends JavaObject {
  @api(
    '(Landroid/bluetooth/le/AdvertiseSettings;Landroid/bluetooth/le/AdvertiseData;Landroid/bluetooth/le/AdvertiseCallback;)V',
  )
  startAdvertising(
    settings: AdvertiseSettings,
    data: AdvertiseData | null,
    callback: AdvertiseCallback,
  ): void {
    this.startWithResponse(settings, data, null, callback);
  }

  @api(
    'startAdvertising(Landroid/bluetooth/le/AdvertiseSettings;Landroid/bluetooth/le/AdvertiseData;Landroid/bluetooth/le/AdvertiseData;Landroid/bluetooth/le/AdvertiseCallback;)V',
  )
  startWithResponse(
    settings: AdvertiseSettings,
    data: AdvertiseData | null,
    response: AdvertiseData | null,
    callback: AdvertiseCallback,
  ): void {
    if (!radio.isOn) throw new IllegalStateException('BT Adapter is not turned ON');
    checkArgument(callback !== null, 'callback cannot be null');
    enforceAdministration('ADVERTISE', 'GattService startAdvertisingSet');
    const deliver = deliveryOn(Looper.getMainLooper());
    const fail = (error: number) => void deliver(() => callback.onStartFailure(error));
    const connectable = settings.isConnectable();
    const bytesOf = (part: AdvertiseData | null) =>
      part?.toRecord(radio.name, POWERS[settings.getTxPowerLevel()]) ?? [];
    const flags = connectable ? buildAdvertising({ flags: GENERAL_DISCOVERABLE }) : [];
    const packets = [[...flags, ...bytesOf(data)], [...bytesOf(response)]];
    if (packets.some(({ length }) => length > LEGACY_ADVERTISING_BYTES))
      return fail(Failure.DATA_TOO_LARGE);
    if (running)
      return fail(
        running.callback === callback ? Failure.ALREADY_STARTED : Failure.TOO_MANY_ADVERTISERS,
      );

    const stop = () => {
      running = null;
      timer?.cancel();
      forgetProcess();
      radio.listeners.delete(switched);
      radio.advertise(undefined);
    };
    const switched = () => radio.isOn || stop();
    const timeout = settings.getTimeout();
    const timer = timeout > 0 ? clock.schedule(clock.uptime() + timeout, stop) : null;
    const forgetProcess = bluetoothHost().whenEnded(currentProcess(), stop);
    radio.listeners.add(switched);
    running = { callback, stop };
    radio.advertise({ record: Uint8Array.from(packets.flat()), connectable });
    deliver(() => callback.onStartSuccess(settings));
  }

  @api('(Landroid/bluetooth/le/AdvertiseCallback;)V') stopAdvertising(
    callback: AdvertiseCallback,
  ): void {
    checkArgument(callback !== null, 'callback cannot be null');
    enforceAdministration('ADVERTISE', 'GattService stopAdvertisingSet');
    if (running?.callback === callback) running.stop();
  }
}
