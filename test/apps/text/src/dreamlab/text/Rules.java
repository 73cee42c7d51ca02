package dreamlab.text;

import android.app.Activity;
import android.os.Bundle;
import android.text.*;
import android.text.format.*;
import android.text.style.*;
import android.text.util.Linkify;
import android.util.Log;
import android.util.Patterns;

/** Logs what the text classes answer, with no view involved. */
public class Rules extends Activity {
  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    int[] kinds = {Spanned.SPAN_EXCLUSIVE_EXCLUSIVE, Spanned.SPAN_EXCLUSIVE_INCLUSIVE,
        Spanned.SPAN_INCLUSIVE_EXCLUSIVE, Spanned.SPAN_INCLUSIVE_INCLUSIVE};
    for (int flags : kinds) {
      Editable text = new SpannableStringBuilder("abcd");
      Object span = new Object();
      text.setSpan(span, 1, 3, flags);
      text.insert(3, ">").insert(1, "<");
      String covered = text.subSequence(text.getSpanStart(span), text.getSpanEnd(span)).toString();
      text.delete(1, 5);
      Log.i("flags", covered + " " + text.getSpanStart(span));
    }
    try {
      new SpannableString("ab").setSpan(this, 1, 5, 0);
    } catch (IndexOutOfBoundsException error) {
      Log.i("range", error.getMessage());
    }

    Spanned styled = (Spanned) getText(R.string.styled);
    for (StyleSpan span : styled.getSpans(0, styled.length(), StyleSpan.class)) {
      Log.i("styled", span.getStyle() + " " + TextUtils.substring(styled, styled.getSpanStart(span), styled.getSpanEnd(span)));
    }
    Spanned html = Html.fromHtml("a  &lt; <b>b <i>c</i></b><br><a href='http://x.test/?a&amp;b'>d</a><p>e");
    Log.i("html", html.toString().replace('\n', '|'));
    Log.i("html", Html.toHtml(html).replace('\n', '|'));

    Spannable linked = new SpannableString("See www.example.com, (https://a.example/b?c=1) or me@example.org, 555-123-4567; not file.txt.");
    Linkify.addLinks(linked, Linkify.ALL);
    for (URLSpan span : linked.getSpans(0, linked.length(), URLSpan.class)) Log.i("links", span.getURL());
    Log.i("patterns", Patterns.EMAIL_ADDRESS.matcher("a.b@c.org").matches() + " " + Patterns.WEB_URL.matcher("no spaces.com").matches());

    Log.i("utils", TextUtils.join("+", TextUtils.split("a,,b", ",")));
    Log.i("utils", TextUtils.expandTemplate("^2 ^^ ^1", "x", "y").toString());
    Log.i("format", DateFormat.format("EEE, MMM d yyyy 'at' h:mm a", 1000000000000L).toString());
    Log.i("format", DateUtils.formatElapsedTime(3725));
    Log.i("format", DateUtils.getRelativeTimeSpanString(0, 42 * 60000, 60000).toString());
    Log.i("format", Formatter.formatShortFileSize(this, 1536));
    Time time = new Time("UTC");
    time.set(0, 0, 25, 31, 11, 1999);
    time.normalize(true);
    Log.i("format", time.format3339(false));
  }
}
