package test.users;

import android.accounts.*;
import android.app.Service;
import android.content.Intent;
import android.os.*;

public class Authenticator extends Service {
    public static class Private extends Authenticator {}

    private static int issued;

    static Bundle named(Account account) {
        Bundle result = new Bundle();
        result.putString(AccountManager.KEY_ACCOUNT_NAME, account.name);
        result.putString(AccountManager.KEY_ACCOUNT_TYPE, account.type);
        return result;
    }

    @Override public IBinder onBind(Intent intent) {
        return new AbstractAccountAuthenticator(this) {
            public Bundle addAccount(AccountAuthenticatorResponse response, String type, String token, String[] features, Bundle options) {
                Bundle result = new Bundle();
                result.putParcelable(AccountManager.KEY_INTENT, new Intent(Authenticator.this, SignIn.class)
                        .putExtra("type", type).putExtra(AccountManager.KEY_ACCOUNT_AUTHENTICATOR_RESPONSE, response));
                return result;
            }
            public Bundle getAuthToken(AccountAuthenticatorResponse response, Account account, String type, Bundle options) throws NetworkErrorException {
                if (type.equals("offline")) throw new NetworkErrorException("no route");
                SystemClock.sleep(10);
                Bundle result = named(account);
                result.putString(AccountManager.KEY_AUTHTOKEN, AccountManager.get(Authenticator.this).getPassword(account) + ++issued);
                return result;
            }
            public Bundle hasFeatures(AccountAuthenticatorResponse response, Account account, String[] features) {
                Bundle result = new Bundle();
                result.putBoolean(AccountManager.KEY_BOOLEAN_RESULT, features[0].equals("read"));
                response.onResult(result);
                return null;
            }
            public Bundle editProperties(AccountAuthenticatorResponse response, String type) { throw new UnsupportedOperationException(); }
            public Bundle confirmCredentials(AccountAuthenticatorResponse response, Account account, Bundle options) { return null; }
            public Bundle updateCredentials(AccountAuthenticatorResponse response, Account account, String type, Bundle options) { return null; }
            public String getAuthTokenLabel(String type) { return type; }
        }.getIBinder();
    }
}
