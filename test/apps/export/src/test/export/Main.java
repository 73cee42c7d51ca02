package test.export;

import android.app.Activity;
import android.os.Build;
import android.os.Bundle;
import android.os.SystemClock;
import android.os.Trace;
import android.util.Log;
import android.view.View;
import android.widget.Button;
import android.widget.LinearLayout;

/** Shows strong colours, marks trace sections, and puts markup wherever an app can put text. */
public class Main extends Activity implements View.OnClickListener {
  static final String MARKUP = "</pre></table>\"'><script>document.title='ran'</script><img src=x>";

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    Trace.endSection();
    Trace.beginSection("outer");
    Trace.beginSection("inner");
    SystemClock.sleep(20);
    Trace.endSection();
    SystemClock.sleep(10);
    Trace.endSection();
    Log.w("<b>", MARKUP);

    LinearLayout column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    Button button = new Button(this);
    button.setText("<i>Go</i>");
    button.setOnClickListener(this);
    column.addView(button);
    for (int color : new int[] {0xffe02020, 0xff20c040, 0xff2040e0}) {
      View bar = new View(this);
      bar.setBackgroundColor(color);
      column.addView(bar, new LinearLayout.LayoutParams(-1, 0, 1));
    }
    setContentView(column);
  }

  @Override
  public void onClick(View view) {
    if (Build.VERSION.SDK_INT == 18) throw new IllegalStateException(MARKUP);
    view.setElevation(4);
  }
}
