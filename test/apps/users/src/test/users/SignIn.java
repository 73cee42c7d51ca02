package test.users;

import android.accounts.*;
import android.os.Bundle;

public class SignIn extends AccountAuthenticatorActivity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        Account account = new Account("ann", getIntent().getStringExtra("type"));
        AccountManager.get(this).addAccountExplicitly(account, "pass", null);
        setAccountAuthenticatorResult(Authenticator.named(account));
        finish();
    }
}
