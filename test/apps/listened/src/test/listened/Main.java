package test.listened;

import android.app.Activity;
import android.app.Notification;
import android.app.NotificationManager;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.os.StrictMode;
import android.os.SystemClock;
import android.os.Trace;
import android.telephony.PhoneStateListener;
import android.telephony.TelephonyManager;
import android.util.Log;
import android.view.View;
import android.view.textservice.SentenceSuggestionsInfo;
import android.view.textservice.SpellCheckerSession;
import android.view.textservice.SuggestionsInfo;
import android.view.textservice.TextInfo;
import android.view.textservice.TextServicesManager;
import android.widget.TextView;
import java.util.Locale;

public class Main extends Activity implements SpellCheckerSession.SpellCheckerSessionListener {
    private static int posted;

    public static class Second extends Activity {}

    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.main);
        ((TelephonyManager) getSystemService(TELEPHONY_SERVICE)).listen(new PhoneStateListener() {
            public void onCallStateChanged(int state, String number) {
                Log.i("CallState", state + ":" + number);
            }
        }, PhoneStateListener.LISTEN_CALL_STATE);
    }

    public void post(View view) {
        Notification notification = new Notification.Builder(this)
                .setSmallIcon(android.R.drawable.ic_dialog_info).setTicker("Secret").setContentTitle("Title").getNotification();
        ((NotificationManager) getSystemService(NOTIFICATION_SERVICE)).notify(++posted, notification);
    }

    public void cancel(View view) {
        ((NotificationManager) getSystemService(NOTIFICATION_SERVICE)).cancel(posted);
    }

    public void next(View view) {
        startActivityForResult(new Intent(this, Second.class), 1);
    }

    protected void onActivityResult(int request, int result, Intent data) {
        ((TextView) findViewById(android.R.id.text1)).setText("Result " + result);
    }

    public void check(View view) {
        TextServicesManager manager = (TextServicesManager) getSystemService(TEXT_SERVICES_MANAGER_SERVICE);
        SpellCheckerSession session = manager.newSpellCheckerSession(null, Locale.ENGLISH, this, false);
        if (session == null) {
            Log.i("Spelling", "no checker");
            return;
        }
        session.getSuggestions(new TextInfo("wrold", 7, 8), 5);
        session.getSentenceSuggestions(new TextInfo[] {new TextInfo("a wrold")}, 5);
    }

    public void onGetSuggestions(SuggestionsInfo[] results) {
        Log.i("Spelling", results[0].getSuggestionAt(0) + " " + results[0].getCookie());
    }

    public void onGetSentenceSuggestions(SentenceSuggestionsInfo[] results) {
        Log.i("Spelling", results[0].getOffsetAt(1) + "+" + results[0].getLengthAt(1) + " "
                + results[0].getSuggestionsInfoAt(1).getSuggestionAt(1));
    }

    public void expose(View view) {
        StrictMode.setVmPolicy(new StrictMode.VmPolicy.Builder().detectFileUriExposure().penaltyLog().build());
        startActivity(new Intent(Intent.ACTION_VIEW, Uri.parse("file:///sdcard/a.txt")).setClassName("test.listeners", "test.listeners.Console"));
    }

    public void trace(View view) {
        Trace.beginSection("Load everything");
        SystemClock.sleep(100);
        Trace.beginSection("Parse");
        SystemClock.sleep(200);
        Trace.endSection();
        Trace.endSection();
    }
}
