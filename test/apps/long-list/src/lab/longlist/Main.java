package lab.longlist;

import android.app.ListActivity;
import android.os.Bundle;
import android.widget.ArrayAdapter;

/** A list that bench/libraries.mjs cannot fling to its end. */
public class Main extends ListActivity {
  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    String[] rows = new String[10000];
    for (int row = 0; row < rows.length; row++) rows[row] = "Row " + row + " of a long list";
    setListAdapter(new ArrayAdapter<String>(this, android.R.layout.simple_list_item_1, rows));
    getListView().setBackgroundColor(0xffffffc0);
  }
}
