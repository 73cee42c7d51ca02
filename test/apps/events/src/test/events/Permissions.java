package test.events;

import android.content.Context;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.os.Process;

class Permissions {
  static void run(Command command) throws PackageManager.NameNotFoundException {
    Console context = command.context;
    String[] names = command.subject.split(",");
    for (int index = 0; index < names.length; index++) {
      if (!names[index].contains(".")) names[index] = "android.permission." + names[index];
    }
    if (command.has("ask")) context.requestPermissions(names, 1);
    else if (command.has("why")) Console.say("explain " + context.shouldShowRequestPermissionRationale(names[0]));
    else if (command.has("enforce")) context.enforceCallingOrSelfPermission(names[0], "Guarded");
    else if (command.has("info")) describe(context.getPackageManager().getPermissionInfo(names[0], 0));
    else Console.say(held(context, names));
  }

  private static void describe(PermissionInfo info) {
    Console.say(info.packageName + " " + info.protectionLevel + " " + info.group);
  }

  private static String held(Context context, String[] names) {
    StringBuilder marks = new StringBuilder("held ");
    for (String name : names) {
      marks.append(context.checkPermission(name, Process.myPid(), Process.myUid()) == 0 ? 'y' : 'n');
    }
    return marks.toString();
  }
}
