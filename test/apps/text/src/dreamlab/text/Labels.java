package dreamlab.text;

import android.app.Activity;
import android.os.Bundle;
import android.text.Html;
import android.text.Layout;
import android.text.SpannableString;
import android.text.method.LinkMovementMethod;
import android.text.style.ClickableSpan;
import android.util.Log;
import android.view.View;
import android.widget.Chronometer;
import android.widget.TextView;

public class Labels extends Activity {
  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.labels);
    label(R.id.html).setText(Html.fromHtml(
        "<h2>Title</h2><font color='#ff0000'>red</font> <tt>mono</tt> <s>gone</s><ul><li>one<li>two</ul><blockquote>said</blockquote>"));
    label(R.id.marquee).setSelected(true);
    SpannableString text = new SpannableString("Read the terms of use first");
    text.setSpan(new ClickableSpan() {
      public void onClick(View view) {
        Log.i("link", "followed");
      }
    }, 9, 21, 0);
    label(R.id.link).setText(text);
    label(R.id.link).setMovementMethod(LinkMovementMethod.getInstance());
    ((Chronometer) findViewById(R.id.timer)).start();
  }

  @Override public void onWindowFocusChanged(boolean focused) {
    TextView fitted = label(R.id.fitted);
    float share = fitted.getLayout().getLineMax(0) / fitted.getWidth();
    Log.i("fitted", fitted.getLineCount() + " line, " + Math.round(share * 10) + " tenths");
    for (int id : new int[] {R.id.wrapped, R.id.two, R.id.middle}) {
      Layout layout = label(id).getLayout();
      int last = layout.getLineCount() - 1;
      boolean fits = true;
      boolean breaksAfterSpaces = true;
      for (int line = 0; line <= last; line++) {
        fits &= layout.getLineMax(line) <= label(id).getWidth();
        if (line < last) breaksAfterSpaces &= layout.getText().charAt(layout.getLineEnd(line) - 1) == ' ';
      }
      Log.i("layout", "lines=" + (last + 1) + " fits=" + fits + " words=" + breaksAfterSpaces
          + " ellipsis=" + (layout.getEllipsisCount(last) > 0));
    }
  }

  private TextView label(int id) {
    return (TextView) findViewById(id);
  }
}
