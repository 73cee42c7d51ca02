package probe;

import android.app.Activity;
import android.app.ActivityManager;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.os.Process;
import android.os.ResultReceiver;
import android.os.SystemClock;
import android.util.Log;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;

/** Runs a line such as "start Local mode=1 : stopSelf id=1". What follows the colon runs later, or elsewhere. */
class Script {
  private static final Map<String, Client> clients = new HashMap<String, Client>();
  private final Context context;
  private final Map<String, String> options = new HashMap<String, String>();

  Script(Context context) { this.context = context; }

  static void log(String event) { Log.i("Probe", event); }

  void run(String line) {
    if (line.equals("crash")) throw new IllegalStateException("asked to crash");
    String[] halves = line.split(" : ", 2);
    String[] words = halves[0].split(" ");
    options.clear();
    for (String word : words) if (word.contains("=")) options.put(word.split("=")[0], word.split("=")[1]);
    try {
      perform(words[0], words.length > 1 ? words[1] : null, halves.length > 1 ? halves[1] : null);
    } catch (Exception error) {
      log(error.toString());
    }
  }

  private int number(String name, int otherwise) {
    return options.containsKey(name) ? Integer.decode(options.get(name)) : otherwise;
  }

  private Client client() {
    String name = options.containsKey("as") ? options.get("as") : "a";
    if (!clients.containsKey(name)) clients.put(name, new Client(name));
    return clients.get(name);
  }

  private Intent intent(String name, String rest) {
    if (name.equals("implicit")) return new Intent("probe.IMPLICIT").setPackage(options.get("in"));
    Intent intent = new Intent(options.get("action"));
    String prefix = name.equals("Plain") || name.equals("Worker") ? "probe." : "probe.Probe$";
    intent.setClassName(options.containsKey("in") ? options.get("in") : context.getPackageName(), prefix + name);
    if (options.containsKey("uri")) intent.setData(Uri.parse(options.get("uri"))).setFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION);
    if (rest != null) intent.putExtra("do", rest);
    return intent.putExtra("mode", number("mode", Service.START_NOT_STICKY));
  }

  private Notification notification() {
    Notification.Builder builder = new Notification.Builder(context);
    if (Build.VERSION.SDK_INT >= 26 && !options.containsKey("channel")) {
      context.getSystemService(NotificationManager.class).createNotificationChannel(new NotificationChannel("work", "Work", 2));
      builder.setChannelId("work");
    }
    return builder.setSmallIcon(android.R.drawable.ic_menu_info_details).setContentTitle("Working").getNotification();
  }

  private void perform(String verb, String name, final String rest) throws Exception {
    ActivityManager manager = (ActivityManager) context.getSystemService(Context.ACTIVITY_SERVICE);
    TreeSet<String> found = new TreeSet<String>();
    Service service = context instanceof Service ? (Service) context : Probe.latest;
    switch (verb) {
      case "start": if (context.startService(intent(name, rest)) == null) log("no service"); break;
      case "startForegroundService": context.startForegroundService(intent(name, rest)); break;
      case "stop": log("stopService " + context.stopService(intent(name, null))); break;
      case "stopSelf": log("stopSelfResult " + service.stopSelfResult(number("id", -1))); break;
      case "bind": if (!context.bindService(intent(name, null), client(), number("flags", 1))) log("no service"); break;
      case "bindIsolated":
        context.bindIsolatedService(intent(name, null), 1, options.get("as"), java.util.concurrent.Executors.newSingleThreadExecutor(), client());
        break;
      case "unbind": context.unbindService(client()); break;
      case "call": client().call(name, options.get("with")); break;
      case "finish": ((Activity) context).finish(); break;
      case "die": Process.killProcess(Process.myPid()); break;
      case "sleep": SystemClock.sleep(Integer.parseInt(name)); log("slept"); break;
      case "setForeground": Service.class.getMethod("setForeground", boolean.class).invoke(service, true); break;
      case "foreground":
        if (options.containsKey("type")) service.startForeground(1, notification(), number("type", 0));
        else service.startForeground(1, notification());
        log("foreground" + (Build.VERSION.SDK_INT >= 29 ? " type=" + service.getForegroundServiceType() : ""));
        break;
      case "background": service.stopForeground(Integer.parseInt(name)); break;
      case "notifications": log("notifications " + context.getSystemService(NotificationManager.class).getActiveNotifications().length); break;
      case "access": log("access " + context.checkCallingOrSelfUriPermission(Uri.parse(name), number("modes", 1))); break;
      case "watch":
        final Uri uri = Uri.parse(name);
        final Handler handler = new Handler();
        handler.post(new Runnable() {
          int last = 1;

          public void run() {
            int now = context.checkCallingOrSelfUriPermission(uri, 1);
            if (now != last) log("access " + (last = now));
            handler.postDelayed(this, 100);
          }
        });
        break;
      case "grant": context.grantUriPermission(options.get("to"), Uri.parse(name), 1); break;
      case "revoke": context.revokeUriPermission(Uri.parse(name), 1); break;
      case "killBackground": manager.killBackgroundProcesses(name); break;
      case "processes":
        for (ActivityManager.RunningAppProcessInfo each : manager.getRunningAppProcesses()) found.add(each.processName + " " + each.importance);
        log(found.toString());
        break;
      case "services":
        for (ActivityManager.RunningServiceInfo each : manager.getRunningServices(10)) found.add(each.process + " started=" + each.started + " clients=" + each.clientCount);
        log(found.toString());
        break;
      case "tasks":
        for (ActivityManager.RunningTaskInfo each : manager.getRunningTasks(10)) found.add(each.topActivity.getPackageName());
        log(found.toString());
        break;
      case "job":
        context.startService(intent("Worker", null).putExtra("job", Integer.parseInt(name)).putExtra("receiver", new ResultReceiver(new Handler()) {
          @Override protected void onReceiveResult(int code, Bundle result) {
            log("job " + code + " done on " + result.getString("thread") + ", heard on " + Thread.currentThread().getName());
          }
        }));
        break;
      case "after":
        new Handler().postDelayed(new Runnable() {
          public void run() { new Script(context).run(rest); }
        }, Long.parseLong(name));
        break;
      default: throw new AssertionError(verb);
    }
  }
}
