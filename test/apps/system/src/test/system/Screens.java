package test.system;

import android.content.Intent;
import android.os.Bundle;

public class Screens {
  public static class Second extends Logged {
    @Override
    protected String[] actions() {
      return new String[] {"answer", "clear top", "kill"};
    }

    @Override
    protected void perform(String action) {
      if (action.equals("answer")) {
        setResult(RESULT_OK, new Intent().putExtra("number", getIntent().getIntExtra("number", 0) + 1));
        finish();
      } else if (action.equals("kill")) {
        android.os.Process.killProcess(android.os.Process.myPid());
      } else {
        int flags = Intent.FLAG_ACTIVITY_CLEAR_TOP | Intent.FLAG_ACTIVITY_SINGLE_TOP;
        startActivity(new Intent(this, First.class).addFlags(flags));
      }
    }
  }

  public static class Floating extends Logged {
    @Override
    protected String[] actions() {
      return new String[] {"in a dialog"};
    }
  }

  public static class SingleTop extends Logged {
    @Override
    protected String[] actions() {
      return new String[] {"again"};
    }

    @Override
    protected void perform(String action) {
      startActivity(new Intent(this, SingleTop.class));
    }
  }

  public static class Redirect extends Logged {
    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      startActivity(new Intent(this, Second.class).addFlags(Intent.FLAG_ACTIVITY_FORWARD_RESULT));
      finish();
    }
  }

  public static class Landscape extends Logged {}

  public static class Handling extends Logged {}
}
