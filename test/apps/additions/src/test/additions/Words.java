package test.additions;

import static test.additions.Main.say;

import android.app.Activity;
import android.os.Bundle;
import android.text.Spanned;
import android.widget.ExpandableListView;
import android.widget.SimpleExpandableListAdapter;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What changes with the locale. */
public class Words extends Activity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.words);
        List<Map<String, String>> rows = Collections.singletonList(Collections.singletonMap("name", "group"));
        String[] from = {"name"};
        int[] to = {android.R.id.text1};
        int row = android.R.layout.simple_expandable_list_item_1;
        ((ExpandableListView) findViewById(R.id.groups)).setAdapter(
                new SimpleExpandableListAdapter(this, rows, row, from, to, Collections.singletonList(rows), row, from, to));

        Spanned styled = (Spanned) getText(R.string.styled);
        Object bold = styled.getSpans(0, styled.length(), Object.class)[0];
        say("bold", styled.subSequence(styled.getSpanStart(bold), styled.getSpanEnd(bold)));
        say("greeting", getString(R.string.greeting, "Ada", 3));
        say("key", getString(R.string.key));
    }
}
