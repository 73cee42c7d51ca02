package test.events;

import android.app.AlarmManager;
import android.app.PendingIntent;
import android.os.SystemClock;

class Alarms {
  static void run(Command command) {
    AlarmManager alarms = (AlarmManager) command.context.getSystemService("alarm");
    int type = command.has("type") ? command.number("type") : AlarmManager.ELAPSED_REALTIME_WAKEUP;
    long now = type <= AlarmManager.RTC ? System.currentTimeMillis() : SystemClock.elapsedRealtime();
    long at = now + 1000L * command.number("in");
    PendingIntent operation = command.has("null") ? null : Pendings.make(command);
    if (command.has("cancel")) alarms.cancel(operation);
    else if (command.has("listener")) listen(alarms, type, at);
    else if (command.has("every")) alarms.setRepeating(type, at, 1000L * command.number("every"), operation);
    else if (command.has("exact")) alarms.setExact(type, at, operation);
    else alarms.set(type, at, operation);
  }

  private static void listen(AlarmManager alarms, int type, long at) {
    AlarmManager.OnAlarmListener listener =
        new AlarmManager.OnAlarmListener() {
          public void onAlarm() {
            Console.say("listener");
          }
        };
    alarms.setExact(type, at, "tag", listener, null);
  }
}
