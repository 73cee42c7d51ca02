import { api, java, JavaObject } from '@vm';
import type { List } from '@java/util/List';
import type { ScanResult } from './ScanResult';

@java('android.bluetooth.le.ScanCallback', { since: 21, newable: true })
export class ScanCallback extends JavaObject {
  static readonly SCAN_FAILED_ALREADY_STARTED = 1;

  @api('(ILandroid/bluetooth/le/ScanResult;)V') onScanResult(
    _callbackType: number,
    _result: ScanResult,
  ): void {}
  @api('(Ljava/util/List;)V') onBatchScanResults(_results: List<ScanResult>): void {}
  @api('(I)V') onScanFailed(_errorCode: number): void {}
}
