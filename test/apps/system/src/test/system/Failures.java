package test.system;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.os.SystemClock;

public class Failures extends Logged {
  private static volatile int spins;

  @Override
  protected String[] actions() {
    return new String[] {"throw", "gap", "newer", "undeclared", "spin", "doze"};
  }

  @Override
  protected void perform(String action) {
    if (action.equals("throw")) throw new IllegalStateException("on purpose");
    if (action.equals("newer")) isDestroyed();
    if (action.equals("undeclared")) startActivity(new Intent(this, Logged.class));
    if (action.equals("doze")) SystemClock.sleep(7000);
    if (action.equals("spin")) for (; ; ) spins++;
    if (!action.equals("gap")) return;
    try {
      getSystemService(PRINT_SERVICE);
    } catch (Throwable caught) {
      log("caught the gap");
    }
  }

  public static class NoSuper extends Activity {
    @Override
    protected void onCreate(Bundle state) {}
  }

  public static class InCreate extends Activity {
    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      throw new UnsupportedOperationException("early");
    }
  }
}
