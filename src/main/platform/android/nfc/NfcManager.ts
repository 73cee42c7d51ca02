import { registerSystemService } from '@android/content/system-services';
import { api, java, JavaObject } from '@vm';
import { NfcAdapter } from './NfcAdapter';

@java('android.nfc.NfcManager', { since: 10 })
export class NfcManager extends JavaObject {
  @api('()Landroid/nfc/NfcAdapter;') getDefaultAdapter(): NfcAdapter | null {
    return NfcAdapter.getDefaultAdapter();
  }
}

registerSystemService('nfc', {
  className: 'android.nfc.NfcManager',
  since: 10,
  create: () => new NfcManager(),
});
