package org.dreamlab.lists;

import android.app.ListActivity;
import android.os.Bundle;
import android.util.Log;
import android.view.ContextMenu;
import android.view.KeyEvent;
import android.view.Menu;
import android.view.View;
import android.widget.AbsListView;
import android.widget.AdapterView;
import android.widget.ListView;
import android.widget.TextView;
import java.util.Arrays;

/** A long list between a header and a footer. Digit keys run commands. */
public class Rows extends ListActivity implements AbsListView.OnScrollListener {
    private final Numbers numbers = new Numbers(500);

    protected void onCreate(Bundle state) {
        super.onCreate(state);
        ListView list = getListView();
        list.addHeaderView(label("header"));
        list.addFooterView(label("footer"), null, false);
        list.setDividerHeight(4);
        list.setChoiceMode(ListView.CHOICE_MODE_MULTIPLE);
        list.setOnScrollListener(this);
        setListAdapter(numbers);
        registerForContextMenu(list);
    }

    private View label(String text) {
        TextView view = new TextView(this);
        view.setText(text);
        view.setHeight(60);
        return view;
    }

    public void onScroll(AbsListView list, int first, int visible, int total) {}
    public void onScrollStateChanged(AbsListView list, int state) { Log.i("scroll", "" + state); }

    protected void onListItemClick(ListView list, View view, int position, long id) {
        Log.i("click", position + " " + id);
    }

    public void onCreateContextMenu(ContextMenu menu, View view, ContextMenu.ContextMenuInfo info) {
        menu.add("Menu of " + ((AdapterView.AdapterContextMenuInfo) info).id);
    }

    public boolean onKeyDown(int code, KeyEvent event) {
        ListView list = getListView();
        switch (code - KeyEvent.KEYCODE_0) {
            case 0:
                Log.i("made", "" + numbers.made);
                Log.i("checked", Arrays.toString(list.getCheckedItemIds()) + " " + list.getCheckedItemPositions());
                return true;
            case 1: list.setSelectionFromTop(101, 30); return true;
            case 2: list.smoothScrollToPosition(301); return true;
            case 3: list.setSelection(list.getCount() - 1); return true;
            case 4: numbers.first++; numbers.count--; numbers.notifyDataSetChanged(); return true;
            case 5: numbers.count--; list.requestLayout(); return true;
            case 6: numbers.count = 3; numbers.notifyDataSetChanged(); return true;
            case 7: list.setTranscriptMode(ListView.TRANSCRIPT_MODE_ALWAYS_SCROLL); numbers.count++; numbers.notifyDataSetChanged(); return true;
            case 8: recreate(); return true;
            case 9: list.setFastScrollAlwaysVisible(true); return true;
            default: return super.onKeyDown(code, event);
        }
    }
}
