import { api, java } from '@vm';
import { Activity } from '../app/Activity';
import type { Bundle } from '../os/Bundle';
import { ErrorCode } from './account-host';
import { AccountAuthenticatorResponse } from './AccountAuthenticatorResponse';

@java('android.accounts.AccountAuthenticatorActivity', { since: 5, newable: true })
export class AccountAuthenticatorActivity extends Activity {
  private authenticatorResponse: AccountAuthenticatorResponse | null = null;
  private authenticatorResult: Bundle | null = null;

  @api('(Landroid/os/Bundle;)V') setAccountAuthenticatorResult(result: Bundle | null): void {
    this.authenticatorResult = result;
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    const given = this.getIntent()?.getParcelableExtra('accountAuthenticatorResponse');
    if (given instanceof AccountAuthenticatorResponse) this.authenticatorResponse = given;
  }

  override finish(): void {
    if (this.authenticatorResult) this.authenticatorResponse?.onResult(this.authenticatorResult);
    else this.authenticatorResponse?.onError(ErrorCode.CANCELED, 'canceled');
    this.authenticatorResponse = null;
    super.finish();
  }
}
