package lab.libraries;

import static lab.libraries.Later.call;
import static lab.libraries.Later.say;

import android.app.Activity;
import android.content.res.ColorStateList;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Paint;
import android.graphics.Rect;
import android.os.Build;
import android.os.Bundle;
import android.view.View;
import android.view.ViewAnimationUtils;
import android.view.WindowInsets;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.LinearLayout;

public class Main extends Activity {
  private LinearLayout column;
  private CheckBox box;
  private EditText field;
  private Object back;

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.setBackgroundColor(Color.RED);
    column.setFitsSystemWindows(true);
    column.setPadding(7, 7, 7, 7);
    column.addView(box = new CheckBox(this));
    column.addView(field = new EditText(this));
    box.setText("Remember");
    field.setLayoutParams(new LinearLayout.LayoutParams(-1, -2) {
      @Override public void resolveLayoutDirection(int direction) {
        say("direction", direction);
      }
    });
    setContentView(column);
    if (Build.VERSION.SDK_INT >= 33) {
      call(this, "registerActivityLifecycleCallbacks",
          Later.listener("android.app.Application$ActivityLifecycleCallbacks", "steps"));
      back = Later.listener("android.window.OnBackInvokedCallback", "back");
      call(call(this, "getOnBackInvokedDispatcher"), "registerOnBackInvokedCallback", 0, back);
    }
    column.post(new Runnable() {
      public void run() {
        say("padding", column.getPaddingTop() + "," + column.getPaddingBottom());
        nodes();
        graphics();
        Values.check(Main.this, field);
        say("language", getResources().getConfiguration().locale + " " + java.util.Locale.getDefault());
        if (Build.VERSION.SDK_INT >= 33) later();
        else hiddenInsets();
      }
    });
  }

  @Override public void onBackPressed() {
    android.util.Log.i("back", "onBackPressed");
  }

  @Override public boolean onKeyDown(int code, android.view.KeyEvent event) {
    if (code == android.view.KeyEvent.KEYCODE_1) call(call(getWindow(), "getInsetsController"), "hide", 1);
    if (code == android.view.KeyEvent.KEYCODE_2)
      ViewAnimationUtils.createCircularReveal(column, 360, 640, 100, 110).setDuration(5000).start();
    if (code == android.view.KeyEvent.KEYCODE_3) Values.chooseFrench(this);
    return super.onKeyDown(code, event);
  }

  private void nodes() {
    box.setAccessibilityDelegate(new View.AccessibilityDelegate() {
      @Override public void onInitializeAccessibilityNodeInfo(View host, AccessibilityNodeInfo info) {
        super.onInitializeAccessibilityNodeInfo(host, info);
        info.setError("required");
      }
    });
    AccessibilityNodeInfo root = column.createAccessibilityNodeInfo();
    AccessibilityNodeInfo found = root.findAccessibilityNodeInfosByText("member").get(0);
    say("node", found.getClassName() + " " + found.isChecked() + " " + found.getError());
    say("parent", found.getParent().equals(root) + " " + root.getChildCount());
    found.performAction(AccessibilityNodeInfo.ACTION_CLICK);
    found.refresh();
    say("clicked", found.isChecked());
    Bundle text = new Bundle();
    text.putCharSequence(AccessibilityNodeInfo.ACTION_ARGUMENT_SET_TEXT_CHARSEQUENCE, "typed");
    root.getChild(1).performAction(AccessibilityNodeInfo.ACTION_SET_TEXT, text);
    say("text", field.getText());
  }

  private void graphics() {
    say("glyphs", new Paint().hasGlyph("a") + " " + new Paint().hasGlyph("\uDB80\uDC00"));
    say("packed", Integer.toHexString(Color.toArgb(Color.pack(0x80123456))));
    Bitmap bitmap = Bitmap.createBitmap(10, 10, Bitmap.Config.ARGB_8888);
    bitmap.reconfigure(5, 4, Bitmap.Config.ARGB_8888);
    say("reconfigured", bitmap.getByteCount() + " " + bitmap.getAllocationByteCount());
  }

  private void hiddenInsets() {
    try {
      WindowInsets consumed = (WindowInsets) WindowInsets.class.getDeclaredField("CONSUMED").get(null);
      say("replaced", new WindowInsets(consumed).replaceSystemWindowInsets(new Rect(0, 9, 0, 0)).getSystemWindowInsetTop());
    } catch (ReflectiveOperationException e) {
      throw new RuntimeException(e);
    }
  }

  private void later() {
    WindowInsets insets = column.getRootWindowInsets();
    say("status", call(insets, "getInsets", 1));
    say("inset", call(call(insets, "inset", 0, 8, 0, 0), "getInsets", 7));
    say("bounds", call(call(getWindowManager(), "getCurrentWindowMetrics"), "getBounds"));
    ColorStateList grey = (ColorStateList) call(ColorStateList.valueOf(Color.WHITE), "withLStar", 50f);
    say("lStar", Integer.toHexString(grey.getDefaultColor()));
    say("shade", Integer.toHexString(getColor(0x0106001d)));
  }
}
