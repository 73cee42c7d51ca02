package test.listeners;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.telephony.TelephonyManager;
import android.util.Log;

public class PhoneReceiver extends BroadcastReceiver {
    public void onReceive(Context context, Intent intent) {
        Log.i("PhoneReceiver", intent.getStringExtra(TelephonyManager.EXTRA_STATE) + " "
                + intent.getStringExtra(TelephonyManager.EXTRA_INCOMING_NUMBER));
    }
}
