package org.dreamlab.lists;

import android.app.Activity;
import android.os.Bundle;
import android.view.ActionMode;
import android.view.Menu;
import android.view.MenuItem;
import android.widget.AbsListView;
import android.widget.ArrayAdapter;
import android.widget.LinearLayout;
import android.widget.ListView;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.Arrays;

/** A short list that wraps its content, with a filter, a modal choice and an empty view. */
public class Fruit extends Activity implements AbsListView.MultiChoiceModeListener {
    static final String[] NAMES = {"apple", "apricot", "banana", "red apple"};
    private ArrayAdapter<String> names;
    private ListView list;

    protected void onCreate(Bundle state) {
        super.onCreate(state);
        names = new ArrayAdapter<>(this, android.R.layout.simple_list_item_activated_1, new ArrayList<>(Arrays.asList(NAMES)));
        TextView empty = new TextView(this);
        empty.setText("nothing");
        list = new ListView(this);
        list.setId(android.R.id.list);
        list.setAdapter(names);
        list.setEmptyView(empty);
        list.setTextFilterEnabled(true);
        list.setChoiceMode(ListView.CHOICE_MODE_MULTIPLE_MODAL);
        list.setMultiChoiceModeListener(this);
        LinearLayout column = new LinearLayout(this);
        column.setOrientation(LinearLayout.VERTICAL);
        column.addView(list);
        column.addView(empty);
        setContentView(column);
    }

    public void onItemCheckedStateChanged(ActionMode mode, int position, long id, boolean checked) {
        mode.setTitle(list.getCheckedItemCount() + " chosen");
    }

    public boolean onCreateActionMode(ActionMode mode, Menu menu) {
        menu.add("Clear").setShowAsAction(MenuItem.SHOW_AS_ACTION_ALWAYS);
        return true;
    }

    public boolean onActionItemClicked(ActionMode mode, MenuItem item) {
        mode.finish();
        names.clear();
        return true;
    }

    public boolean onPrepareActionMode(ActionMode mode, Menu menu) { return false; }
    public void onDestroyActionMode(ActionMode mode) {}
}
