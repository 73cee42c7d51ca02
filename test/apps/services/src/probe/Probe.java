package probe;

import android.app.Service;
import android.content.Intent;
import android.os.Handler;
import android.os.IBinder;
import android.os.Message;
import android.os.Messenger;
import android.os.Process;
import android.os.RemoteException;
import android.util.Log;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.Arrays;

/** Logs each callback, and does what its intents say. */
public class Probe extends Service {
  public static class Local extends Probe {}
  public static class Remote extends Probe {}
  public static class Isolated extends Probe {}
  public static class Open extends Probe {}
  public static class Guarded extends Probe {}
  public static class WithTask extends Probe {}
  public static class Brief extends Probe {}
  public static class Typed extends Probe {}

  /** The service of this process that was created last. */
  static Probe latest;
  private final String name = getClass().getName().substring("probe.Probe$".length());

  private void log(String event) { Script.log(name + " " + event); }

  @Override public void onCreate() {
    latest = this;
    log("create");
  }

  @Override public int onStartCommand(Intent intent, int flags, int id) {
    log("start " + id + " flags=" + flags + (intent == null ? " null" : ""));
    if (intent == null) return START_STICKY;
    if (intent.hasExtra("do") && (flags == 0 || intent.getStringExtra("do").equals("crash")))
      new Script(this).run(intent.getStringExtra("do"));
    return intent.getIntExtra("mode", START_NOT_STICKY);
  }

  @Override public IBinder onBind(Intent intent) {
    log("bind " + intent.getAction());
    if ("null".equals(intent.getAction())) return null;
    if (!"messenger".equals(intent.getAction())) return new Calls(this);
    return new Messenger(new Handler() {
      @Override public void handleMessage(Message message) {
        log("message " + message.what + " " + message.getData().getString("text") + " on " + Thread.currentThread().getName());
        try {
          message.replyTo.send(Message.obtain(null, message.what + 1, Process.myPid(), 0));
        } catch (RemoteException error) {
          log(error.toString());
        }
      }
    }).getBinder();
  }

  @Override public boolean onUnbind(Intent intent) {
    log("unbind " + intent.getAction());
    return "again".equals(intent.getAction());
  }

  @Override public void onRebind(Intent intent) { log("rebind " + intent.getAction()); }

  @Override public void onTaskRemoved(Intent root) { log("taskRemoved " + root.getComponent().getClassName()); }

  @Override public void onTrimMemory(int level) { Log.i("Memory", name + " trim " + level); }

  @Override public void onLowMemory() { Log.i("Memory", name + " low"); }

  public void onTimeout(int id) { log("timeout " + id); }

  @Override public void onDestroy() { log("destroy"); }

  @Override protected void dump(FileDescriptor descriptor, PrintWriter writer, String[] args) {
    writer.println("<b>" + name + "</b> " + Arrays.toString(args));
  }
}
