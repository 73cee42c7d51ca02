package probe;

import android.content.Context;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteCallbackList;
import android.os.RemoteException;
import android.os.SystemClock;
import java.io.Serializable;

/** The service's side of IProbe. */
class Calls extends IProbe.Stub {
  static class Note implements Serializable {
    String text = "mine";
  }

  private final Context context;
  private int inside;
  private final RemoteCallbackList<ICallback> callbacks = new RemoteCallbackList<ICallback>() {
    @Override public void onCallbackDied(ICallback callback) {
      Script.log("callback died, " + getRegisteredCallbackCount() + " left");
    }
  };

  Calls(Context context) { this.context = context; }

  public String describe() {
    String text = "thread=" + Thread.currentThread().getName().replaceAll("\\W.*", "")
        + " samePid=" + (Binder.getCallingPid() == Process.myPid())
        + " sameUid=" + (Binder.getCallingUid() == Process.myUid())
        + " caller=" + context.checkCallingPermission("android.permission.INTERNET");
    int caller = Binder.getCallingPid();
    long token = Binder.clearCallingIdentity();
    text += " self=" + context.checkCallingOrSelfPermission("android.permission.INTERNET");
    Binder.restoreCallingIdentity(token);
    return text + " restored=" + (caller == Binder.getCallingPid());
  }

  public Bundle change(Bundle values, int[] numbers) {
    values.setClassLoader(context.getClassLoader());
    ((Note) values.getSerializable("note")).text = "changed";
    numbers[0]++;
    return values;
  }

  public void fail(String how) {
    if (how.equals("state")) throw new IllegalStateException("not now");
    if (how.equals("die")) Process.killProcess(Process.myPid());
    throw new ArithmeticException("stays here");
  }

  public void slowly(int number, int millis) {
    SystemClock.sleep(millis);
    Script.log("slowly " + number + " pid=" + Binder.getCallingPid());
  }

  public void meet(int millis) {
    Script.log("inside " + ++inside);
    SystemClock.sleep(millis);
    inside--;
  }

  public String callBack(ICallback callback) throws RemoteException { return callback.thread(); }

  public IBinder echo(IBinder binder) { return binder; }

  public int register(ICallback callback) {
    callbacks.register(callback);
    int count = callbacks.beginBroadcast();
    callbacks.finishBroadcast();
    return count;
  }

  public void take(byte[] bytes) {}
}
