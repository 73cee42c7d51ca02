package test.mirror;

import android.app.Activity;
import android.os.Build;
import android.os.Bundle;
import android.view.View;
import android.widget.*;

/** The platform's list, in which newer levels have an extra row, over a list of the app's own. */
public class Rows extends Activity {
  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    final ArrayAdapter<String> rows = new ArrayAdapter<String>(this, android.R.layout.simple_list_item_1);
    if (Build.VERSION.SDK_INT >= 23) rows.add("Row 0");
    for (int number = 1; number <= 60; number++) rows.add("Row " + number);
    ListView list = new ListView(this);
    list.setAdapter(rows);
    list.setOnItemClickListener(new AdapterView.OnItemClickListener() {
      public void onItemClick(AdapterView<?> parent, View view, int position, long id) {
        Form.say(rows.getItem(position));
      }
    });
    LinearLayout column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.addView(list, new LinearLayout.LayoutParams(-1, 0, 1));
    column.addView(new Recycler(this), new LinearLayout.LayoutParams(-1, 0, 1));
    setContentView(column);
  }
}
