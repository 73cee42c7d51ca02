import type { AlertDialog } from '@android/app/AlertDialog';
import { Intent } from '@android/content/Intent';
import { newContactsDatabaseIsBroadcast } from '@rules/home-screen';
import { java } from '@vm';
import { eraseStock } from '../providers/stock-providers';
import { Question } from './Question';

@java('com.android.settings.ClearContacts', { hidden: true, newable: true })
export class ClearContacts extends Question {
  protected ask(): AlertDialog {
    return this.yesOrNo(
      'Every contact on this device will be deleted.',
      'Delete',
      'Cancel',
    ).create();
  }

  protected override agreed(): void {
    eraseStock(this.services, 'com.android.contacts');
    if (!newContactsDatabaseIsBroadcast()) return;
    this.services.broadcasts.send(new Intent('android.provider.Contacts.DATABASE_CREATED'), {
      permission: 'android.permission.READ_CONTACTS',
    });
  }
}
