package test.events;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.Context;
import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.drawable.Icon;
import android.widget.RemoteViews;

class Notifications {
  private static final int FLAG_IMMUTABLE = 1 << 26;

  static void run(Command command) {
    NotificationManager manager = (NotificationManager) command.context.getSystemService("notification");
    if (command.verb.equals("notifyChannel")) makeChannel(manager, command);
    else if (command.verb.equals("notifyCancel")) manager.cancel(command.number("id"));
    else if (command.verb.equals("notifyCount")) Console.say("active " + manager.getActiveNotifications().length);
    else manager.notify(command.number("id"), command.has("byHand") ? byHand(command) : built(command));
  }

  private static void makeChannel(NotificationManager manager, Command command) {
    manager.createNotificationChannel(new NotificationChannel(command.subject, "News", command.number("importance")));
    Console.say("importance " + manager.getNotificationChannel(command.subject).getImportance());
  }

  private static PendingIntent broadcast(Context context, String action) {
    return PendingIntent.getBroadcast(context, 0, new Intent(action).setClass(context, Declared.class), FLAG_IMMUTABLE);
  }

  private static int iconFor(Command command) {
    return command.has("icon") ? command.number("icon") : android.R.drawable.stat_notify_chat;
  }

  /** As apps did before there was a builder. */
  private static Notification byHand(Command command) {
    Notification made = new Notification(iconFor(command), command.text("ticker"), 0);
    made.contentView = new RemoteViews(command.context.getPackageName(), android.R.layout.simple_list_item_1);
    made.contentView.setTextViewText(android.R.id.text1, command.subject);
    made.defaults = command.number("defaults");
    if (!command.has("noIntent")) made.contentIntent = broadcast(command.context, "tapped");
    return made;
  }

  private static Bitmap filled(int color) {
    Bitmap bitmap = Bitmap.createBitmap(48, 48, Bitmap.Config.ARGB_8888);
    bitmap.eraseColor(color);
    return bitmap;
  }

  private static Notification built(Command command) {
    Context context = command.context;
    Intent open = new Intent(command.subject).setClass(context, Opened.class);
    Notification.Builder builder =
        new Notification.Builder(context)
            .setSmallIcon(iconFor(command))
            .setContentTitle(command.subject)
            .setContentText("Short text")
            .setTicker(command.text("ticker"))
            .setDefaults(command.number("defaults"))
            .setOngoing(command.has("ongoing"))
            .setAutoCancel(true)
            .setContentIntent(PendingIntent.getActivity(context, 0, open, FLAG_IMMUTABLE))
            .setDeleteIntent(broadcast(context, "deleted"));
    if (command.has("channel")) builder.setChannelId(command.text("channel"));
    if (command.has("priority")) builder.setPriority(command.number("priority"));
    if (command.has("redIcon")) builder.setSmallIcon(Icon.createWithBitmap(filled(0xffff0000)));
    if (command.has("progress")) builder.setProgress(100, command.number("progress"), false);
    if (command.has("group")) builder.setGroup(command.text("group")).setGroupSummary(command.has("summary"));
    if (command.has("timeout")) builder.setTimeoutAfter(command.number("timeout"));
    if (command.has("big")) {
      builder.setStyle(new Notification.BigTextStyle().bigText("A longer text, which takes more than one line of the shade to say."));
      builder.addAction(android.R.drawable.ic_media_play, "Reply", broadcast(context, "replied"));
    }
    if (command.has("inbox")) builder.setStyle(new Notification.InboxStyle().addLine("First line").addLine("Second line"));
    if (command.has("picture")) {
      builder.setLargeIcon(filled(0xff3f51b5)).setStyle(new Notification.BigPictureStyle().bigPicture(filled(0xff00aa88)));
    }
    return builder.getNotification();
  }
}
