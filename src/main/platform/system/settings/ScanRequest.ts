import { Activity } from '@android/app/Activity';
import type { AlertDialog } from '@android/app/AlertDialog';
import { scansAlways, setScansAlways } from '@android/net/wifi/scan-setting';
import { java } from '@vm';
import { Question } from './Question';

/** Asks the user for Wi-Fi's scan-only mode. */
@java('com.android.settings.ScanRequest', { hidden: true, newable: true })
export class ScanRequest extends Question {
  protected ask(): AlertDialog | null {
    if (!scansAlways())
      return this.yesOrNo(
        'An app wants to scan for networks even while Wi-Fi is off.',
        'Allow',
        'Deny',
      ).create();
    this.setResult(Activity.RESULT_OK);
    return null;
  }

  protected override agreed(): void {
    setScansAlways(true);
    this.setResult(Activity.RESULT_OK);
  }
}
