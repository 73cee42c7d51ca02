package test.events;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Handler;

class Broadcasts {
  private static BroadcastReceiver latest;

  static void run(Command command) {
    Context context = command.context;
    if (command.verb.equals("register")) register(command);
    else if (command.verb.equals("unregister")) context.unregisterReceiver(latest);
    else if (command.verb.equals("peek")) Console.say("stored " + (context.registerReceiver(null, new IntentFilter(command.subject)) != null));
    else if (command.verb.equals("unstick")) context.removeStickyBroadcast(command.intent());
    else if (command.has("sticky")) context.sendStickyBroadcast(command.intent());
    else if (command.has("ordered")) context.sendOrderedBroadcast(command.intent(), null, new Last(), null, 0, "start", null);
    else context.sendBroadcast(command.intent(), command.text("permission"));
  }

  private static void register(Command command) {
    IntentFilter filter = new IntentFilter(command.subject);
    filter.setPriority(command.number("priority"));
    latest = new Listener(command);
    if (command.has("flags")) command.context.registerReceiver(latest, filter, command.number("flags"));
    else command.context.registerReceiver(latest, filter, command.text("permission"), null);
  }

  private static class Last extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
      Console.say("finished " + getResultData());
    }
  }

  private static class Listener extends BroadcastReceiver {
    private final Command command;

    Listener(Command command) {
      this.command = command;
    }

    @Override
    public void onReceive(Context context, Intent intent) {
      Console.say("heard " + Declared.describe(intent) + (command.has("stored") && isInitialStickyBroadcast() ? " stored" : ""));
      if (command.has("name")) setResultData(getResultData() + "," + command.text("name"));
      if (command.has("abort")) abortBroadcast();
      if (command.has("async")) finishLater(goAsync());
    }

    private void finishLater(final PendingResult result) {
      Runnable finish =
          new Runnable() {
            public void run() {
              result.finish();
            }
          };
      new Handler().postDelayed(finish, command.number("async"));
    }
  }
}
