package test.events;

import android.app.PendingIntent;
import android.content.Intent;

class Pendings {
  private static PendingIntent previous;
  private static PendingIntent latest;

  static PendingIntent make(Command command) {
    int code = command.number("code");
    int flags = command.number("flags");
    if (command.has("result")) return command.context.createPendingResult(code, command.intent(), flags);
    return "Opened".equals(command.text("class"))
        ? PendingIntent.getActivity(command.context, code, command.intent(), flags)
        : PendingIntent.getBroadcast(command.context, code, command.intent(), flags);
  }

  static void run(Command command) throws Exception {
    if (command.verb.equals("pending")) {
      previous = latest;
      latest = make(command);
      Console.say(latest == null ? "none" : latest.equals(previous) ? "same" : "new");
    } else if (command.subject.equals("cancel")) {
      latest.cancel();
    } else if (command.subject.equals("forResult")) {
      command.context.startIntentSenderForResult(latest.getIntentSender(), 9, null, 0, 0, 0);
    } else {
      Intent fillIn = new Intent("offered").putExtra("filled", true);
      (command.has("previous") ? previous : latest).send(command.context, 3, command.has("fill") ? fillIn : null);
    }
  }
}
