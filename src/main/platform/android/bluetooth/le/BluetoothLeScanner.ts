import { api, java, JavaObject, processLocal } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import { elementsOf } from '@java/util/Iterator';
import type { List } from '@java/util/List';
import type { PendingIntent } from '../../app/PendingIntent';
import { Intent } from '../../content/Intent';
import { Handler } from '../../os/Handler';
import { Looper } from '../../os/Looper';
import { enforceAdministration } from '../stack/access';
import { radio } from '../stack/radio';
import { Scan } from '../stack/Scan';
import { ScanTable } from '../stack/ScanTable';
import { ScanCallback } from './ScanCallback';
import type { ScanFilter } from './ScanFilter';
import type { ScanResult } from './ScanResult';
import { CallbackType, ScanSettings } from './ScanSettings';

const callbackScans = processLocal((process) => new ScanTable<ScanCallback>(process));
/** These outlive the process that started them. */
let intentScans: ScanTable<object> | undefined;

function checkRadio(): void {
  if (!radio.isOn) throw new IllegalStateException('BT Adapter is not turned ON');
}

/** Its callbacks come on the main thread. */
@java('android.bluetooth.le.BluetoothLeScanner', { since: 21, final: true })
export class BluetoothLeScanner extends JavaObject {
  @api('startScan(Landroid/bluetooth/le/ScanCallback;)V') startPlainScan(
    callback: ScanCallback,
  ): void {
    this.startScan(null, new ScanSettings(), callback);
  }

  @api('(Ljava/util/List;Landroid/bluetooth/le/ScanSettings;Landroid/bluetooth/le/ScanCallback;)V')
  startScan(
    filters: List<ScanFilter> | null,
    settings: ScanSettings,
    callback: ScanCallback,
  ): void {
    checkRadio();
    checkArgument(callback !== null, 'callback is null');
    checkArgument(settings !== null, 'settings is null');
    enforceAdministration('SCAN', 'GattService registerScanner');
    const scans = callbackScans();
    const handler = new Handler().initHandler(Looper.getMainLooper());
    if (scans.get(callback)) {
      handler.schedule(() => callback.onScanFailed(ScanCallback.SCAN_FAILED_ALREADY_STARTED));
      return;
    }
    const scan = new Scan(filters ? elementsOf(filters) : [], settings, {
      found: (type, result) => handler.schedule(() => callback.onScanResult(type, result)),
      batch: (results) => handler.schedule(() => callback.onBatchScanResults(listOf(results))),
    });
    scans.start(callback, scan);
  }

  @api(
    'startScan(Ljava/util/List;Landroid/bluetooth/le/ScanSettings;Landroid/app/PendingIntent;)I',
    { since: 26 },
  )
  startIntentScan(
    filters: List<ScanFilter> | null,
    settings: ScanSettings | null,
    receiver: PendingIntent,
  ): number {
    checkRadio();
    checkArgument(receiver !== null, 'callback is null');
    enforceAdministration('SCAN', 'GattService startScanForIntent');
    const scans = (intentScans ??= new ScanTable());
    const deliver = (type: number, results: ScanResult[]) => {
      const extras = new Intent()
        .putIntExtra('android.bluetooth.le.extra.CALLBACK_TYPE', type)
        .putExtra('android.bluetooth.le.extra.LIST_SCAN_RESULT', listOf(results));
      if (!receiver.deliver(extras)) scans.stop(receiver.token);
    };
    const scan = new Scan(filters ? elementsOf(filters) : [], settings ?? new ScanSettings(), {
      found: (type, result) => deliver(type, [result]),
      batch: (results) => results.length > 0 && deliver(CallbackType.ALL_MATCHES, results),
    });
    scans.start(receiver.token, scan);
    return 0;
  }

  @api('(Landroid/bluetooth/le/ScanCallback;)V') stopScan(callback: ScanCallback): void {
    checkRadio();
    if (!callbackScans().get(callback)) return;
    enforceAdministration('SCAN', 'GattService stopScan');
    callbackScans().stop(callback);
  }

  @api('stopScan(Landroid/app/PendingIntent;)V', { since: 26 }) stopIntentScan(
    receiver: PendingIntent,
  ): void {
    checkRadio();
    enforceAdministration('SCAN', 'GattService stopScanForIntent');
    intentScans?.stop(receiver.token);
  }

  @api('(Landroid/bluetooth/le/ScanCallback;)V') flushPendingScanResults(
    callback: ScanCallback,
  ): void {
    checkRadio();
    checkArgument(callback !== null, 'callback cannot be null!');
    callbackScans().get(callback)?.flush();
  }
}
