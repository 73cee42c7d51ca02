package test.other;

import android.accounts.*;
import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.util.Log;
import java.io.FileInputStream;
import java.security.KeyStore;

/** Tries to use what belongs to test.users. */
public class Other extends Activity implements AccountManagerCallback<Bundle> {
    private static void say(String name, Object value) {
        Log.i("Check", name + "=" + value);
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        AccountManager manager = AccountManager.get(this);
        Account ann = new Account("ann", "test.shared");
        String run = String.valueOf(getIntent().getStringExtra("run"));
        try {
            if (run.equals("keys")) {
                KeyStore store = KeyStore.getInstance("AndroidKeyStore");
                store.load(null);
                say("key", store.getKey("rsa", null));
                store.deleteEntry("rsa");
                new FileInputStream("/data/system/keystore/test.users.json");
            } else if (run.equals("accounts")) {
                say("accounts", manager.getAccounts().length);
                manager.getPassword(ann);
            } else if (run.equals("token")) {
                manager.getAuthToken(ann, "books", null, this, this, null);
            } else if (run.equals("quietToken")) {
                manager.getAuthToken(ann, "notes", null, true, null, null);
            } else if (run.equals("choose")) {
                startActivityForResult(AccountManager.newChooseAccountIntent(null, null, new String[] {"test.shared"}, true, null, null, null, null), 1);
            }
        } catch (Exception e) {
            say("refused", e.getClass().getSimpleName());
        }
    }

    @Override protected void onActivityResult(int request, int result, Intent data) {
        say("chosen", data.getStringExtra(AccountManager.KEY_ACCOUNT_NAME));
    }

    public void run(AccountManagerFuture<Bundle> future) {
        try {
            say("token", future.getResult().getString(AccountManager.KEY_AUTHTOKEN).startsWith("pass"));
        } catch (Exception e) {
            say("token", e.getClass().getSimpleName());
        }
    }
}
