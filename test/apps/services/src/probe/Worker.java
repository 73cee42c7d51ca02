package probe;

import android.app.IntentService;
import android.content.Intent;
import android.os.Bundle;
import android.os.ResultReceiver;
import android.os.SystemClock;

public class Worker extends IntentService {
  public Worker() {
    super("jobs");
    setIntentRedelivery(true);
  }

  @Override protected void onHandleIntent(Intent intent) {
    SystemClock.sleep(2000);
    Bundle result = new Bundle();
    result.putString("thread", Thread.currentThread().getName());
    ResultReceiver receiver = intent.getParcelableExtra("receiver");
    receiver.send(intent.getIntExtra("job", 0), result);
  }

  @Override public void onDestroy() {
    super.onDestroy();
    Script.log("Worker destroy");
  }
}
