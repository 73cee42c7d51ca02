package probe;

import android.app.Service;
import android.content.Intent;
import android.os.IBinder;

/** A service as they were written before onStartCommand. */
public class Plain extends Service {
  @Override public void onCreate() { Script.log("Plain create"); }

  @Override public void onStart(Intent intent, int id) {
    Script.log("Plain onStart " + id + " " + (intent == null ? "null" : "intent"));
    if (intent != null && intent.hasExtra("do")) new Script(this).run(intent.getStringExtra("do"));
  }

  @Override public IBinder onBind(Intent intent) { return null; }
}
