package test.listeners;

import android.app.Service;
import android.content.Intent;
import android.os.IBinder;
import android.util.Log;

public class Responder extends Service {
    public int onStartCommand(Intent intent, int flags, int id) {
        Log.i("Responder", intent.getData().getScheme() + " " + intent.getData().getSchemeSpecificPart() + " "
                + intent.getStringExtra(Intent.EXTRA_TEXT));
        stopSelf();
        return START_NOT_STICKY;
    }

    public IBinder onBind(Intent intent) {
        return null;
    }
}
