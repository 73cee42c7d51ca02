package test.users;

import static test.users.Checks.*;

import android.accounts.*;
import android.app.Activity;
import java.util.*;
import java.util.concurrent.*;

public class Accounts {
    private static final Account ANN = new Account("ann", "test.shared");

    public static void use(Activity app) throws Exception {
        final AccountManager manager = AccountManager.get(app);
        manager.addOnAccountsUpdatedListener(new OnAccountsUpdateListener() {
            public void onAccountsUpdated(Account[] accounts) { say("listener", accounts.length); }
        }, null, false);
        say("added", manager.addAccount("test.shared", null, null, null, app, null, null).getResult().getString(AccountManager.KEY_ACCOUNT_NAME));
        say("again", manager.addAccountExplicitly(ANN, "other", null));
        manager.addAccountExplicitly(new Account("ann@mail", "test.personal"), "secret", null);
        Account gone = new Account("gone", "test.personal");
        manager.addAccountExplicitly(gone, null, null);
        say("removed", manager.removeAccount(gone, null, null).getResult());
        String token = manager.blockingGetAuthToken(ANN, "books", false);
        say("cached", token + " " + manager.blockingGetAuthToken(ANN, "books", false));
        manager.invalidateAuthToken("test.shared", token);
        say("invalidated", manager.peekAuthToken(ANN, "books"));
        say("features", manager.getAccountsByTypeAndFeatures("test.shared", new String[] {"read"}, null, null).getResult().length
                + " " + manager.hasFeatures(ANN, new String[] {"write"}, null, null).getResult());
        attempt("offline", new Callable<Object>() {
            public Object call() throws Exception { return manager.blockingGetAuthToken(ANN, "offline", false); }
        });
        attempt("silent", new Callable<Object>() {
            public Object call() throws Exception { return manager.confirmCredentials(ANN, null, null, null, null).getResult(50, TimeUnit.MILLISECONDS); }
        });
        attempt("unknown", new Callable<Object>() {
            public Object call() throws Exception { return manager.addAccount("none", null, null, null, null, null, null).getResult(); }
        });
    }

    public static void probe(final Activity app) throws Exception {
        final AccountManager manager = AccountManager.get(app);
        say("accounts", Arrays.toString(manager.getAccounts()));
        say("personal", manager.getPassword(new Account("ann@mail", "test.personal")));
        say("token", manager.blockingGetAuthToken(ANN, "books", false).startsWith("pass"));
        say("explicit", manager.addAccountExplicitly(new Account("kid", "test.shared"), null, null));
        attempt("add", new Callable<Object>() {
            public Object call() throws Exception { return manager.addAccount("test.shared", null, null, null, app, null, null).getResult(); }
        });
    }
}
