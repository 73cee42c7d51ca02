package probe;

import android.os.Bundle;
import probe.ICallback;

interface IProbe {
  String describe();
  Bundle change(in Bundle values, inout int[] numbers);
  void fail(String how);
  oneway void slowly(int number, int millis);
  void meet(int millis);
  String callBack(ICallback callback);
  IBinder echo(IBinder binder);
  int register(ICallback callback);
  void take(in byte[] bytes);
}
