package test.listeners;

import android.service.notification.NotificationListenerService;
import android.service.notification.StatusBarNotification;
import android.util.Log;

public class Listener extends NotificationListenerService {
    public void onNotificationPosted(StatusBarNotification posted) {
        Log.i("Listener", "posted " + posted.getPackageName() + " " + posted.getId() + " "
                + posted.getNotification().tickerText + " of " + getActiveNotifications().length);
        if (posted.getId() == 3) cancelNotification(posted.getPackageName(), posted.getTag(), 3);
    }

    public void onNotificationRemoved(StatusBarNotification removed) {
        Log.i("Listener", "removed " + removed.getId());
    }

    public void onDestroy() {
        try {
            Log.i("Listener", "still reads " + getActiveNotifications().length);
        } catch (SecurityException refused) {
            Log.i("Listener", "refused");
        }
    }
}
