import { enforcePermission } from '@android/content/permission-checks';

export function requireNfcPermission(): void {
  enforcePermission('android.permission.NFC');
}
