package probe;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.Binder;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.Message;
import android.os.Messenger;
import android.os.Process;
import android.os.RemoteException;

/** One connection, and the calls that it can make. */
class Client implements ServiceConnection, IBinder.DeathRecipient {
  private final String name;
  private IBinder binder;
  private final ICallback callback = new ICallback.Stub() {
    public String thread() { return Thread.currentThread().getName(); }
  };

  Client(String name) { this.name = name; }

  private void log(String event) { Script.log(name + " " + event); }

  public void onServiceConnected(ComponentName component, IBinder binder) {
    this.binder = binder;
    log("connected " + (binder instanceof Calls ? "directly" : "by proxy"));
  }

  public void onServiceDisconnected(ComponentName component) { log("disconnected"); }

  public void onBindingDied(ComponentName component) { log("bindingDied"); }

  public void onNullBinding(ComponentName component) { log("nullBinding"); }

  public void binderDied() { log("binderDied alive=" + binder.isBinderAlive()); }

  void call(String what, String argument) throws RemoteException {
    final IProbe probe = IProbe.Stub.asInterface(binder);
    switch (what) {
      case "describe": log(probe.describe()); break;
      case "fail": probe.fail(argument); log("returned"); break;
      case "link": binder.linkToDeath(this, 0); break;
      case "callBack": log("called back on " + probe.callBack(callback)); break;
      case "register": log("registered " + probe.register(callback)); break;
      case "take": probe.take(new byte[Integer.parseInt(argument)]); log("taken"); break;
      case "echo":
        IBinder own = new Binder();
        log("echo " + (probe.echo(own) == own) + " " + (probe.echo(binder) == binder));
        break;
      case "change":
        Calls.Note note = new Calls.Note();
        Bundle values = new Bundle();
        values.putSerializable("note", note);
        int[] numbers = {41};
        Bundle back = probe.change(values, numbers);
        back.setClassLoader(getClass().getClassLoader());
        log(note.text + " " + ((Calls.Note) back.getSerializable("note")).text + " " + numbers[0]);
        break;
      case "slowly":
        probe.slowly(1, 300);
        probe.slowly(2, 0);
        log("sent");
        break;
      case "meet":
        for (int count = 0; count < 3; count++) {
          new Thread() {
            @Override public void run() {
              try {
                probe.meet(200);
              } catch (RemoteException error) {
                log(error.toString());
              }
            }
          }.start();
        }
        break;
      case "message":
        Message message = Message.obtain(null, 7, argument == null ? null : new Object());
        message.getData().putString("text", "hello");
        message.replyTo = new Messenger(new Handler() {
          @Override public void handleMessage(Message reply) {
            log("reply " + reply.what + " samePid=" + (reply.arg1 == Process.myPid()));
          }
        });
        new Messenger(binder).send(message);
        break;
      default: throw new AssertionError(what);
    }
  }
}
