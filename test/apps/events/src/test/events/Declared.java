package test.events;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;

public class Declared extends BroadcastReceiver {
  static String describe(Intent intent) {
    Note note = intent.getParcelableExtra("note");
    return intent.getAction().replace("android.intent.action.", "")
        + (intent.getData() == null ? "" : " " + intent.getData())
        + (note == null ? "" : " note=" + note.text)
        + (intent.hasExtra("filled") ? " filled" : "")
        + (intent.getBooleanExtra(Intent.EXTRA_REPLACING, false) ? " replacing" : "");
  }

  @Override
  public void onReceive(Context context, Intent intent) {
    Console.say(context.getPackageName() + " got " + describe(intent));
    if (isOrderedBroadcast()) setResultData(getResultData() + ",manifest");
    if (intent.getAction().equals("overstay")) context.registerReceiver(this, new IntentFilter("x"));
  }
}
