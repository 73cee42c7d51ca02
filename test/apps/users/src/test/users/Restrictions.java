package test.users;

import android.content.*;
import android.os.Bundle;
import android.util.Log;
import java.io.File;
import java.util.ArrayList;

public class Restrictions extends BroadcastReceiver {
    @Override public void onReceive(Context context, Intent intent) {
        if (!Intent.ACTION_GET_RESTRICTION_ENTRIES.equals(intent.getAction())) {
            Log.i("Heard", intent.getAction() + " " + android.os.Process.myUserHandle());
            if (Intent.ACTION_BOOT_COMPLETED.equals(intent.getAction()))
                context.getApplicationContext().registerReceiver(new Restrictions(), new IntentFilter(Intent.ACTION_USER_FOREGROUND));
            return;
        }
        Bundle old = intent.getBundleExtra(Intent.EXTRA_RESTRICTIONS_BUNDLE);
        Bundle result = new Bundle();
        if (new File(context.getFilesDir(), "custom").exists()) {
            result.putParcelable(Intent.EXTRA_RESTRICTIONS_INTENT, new Intent(context, OwnRestrictions.class).putExtras(old));
        } else {
            RestrictionEntry buy = new RestrictionEntry("buy", old.getBoolean("buy", true));
            buy.setTitle("Buy books");
            buy.setDescription("With the owner's money");
            RestrictionEntry age = new RestrictionEntry("age", old.getString("age", "all"));
            age.setTitle("Age");
            age.setChoiceEntries(new String[] {"Any age", "Under 12"});
            age.setChoiceValues(new String[] {"all", "12"});
            String[] chosen = old.containsKey("shelves") ? old.getStringArray("shelves") : new String[] {"a"};
            RestrictionEntry shelves = new RestrictionEntry("shelves", chosen);
            shelves.setTitle("Shelves");
            shelves.setDescription("Where to look for books");
            shelves.setChoiceEntries(new String[] {"Animals", "Space"});
            shelves.setChoiceValues(new String[] {"a", "s"});
            ArrayList<RestrictionEntry> entries = new ArrayList<RestrictionEntry>();
            entries.add(buy);
            entries.add(age);
            entries.add(shelves);
            result.putParcelableArrayList(Intent.EXTRA_RESTRICTIONS_LIST, entries);
        }
        setResultExtras(result);
    }
}
