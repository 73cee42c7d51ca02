package org.dreamlab.lists;

import android.app.ExpandableListActivity;
import android.os.Bundle;
import android.util.Log;
import android.view.View;
import android.widget.SimpleExpandableListAdapter;
import android.widget.ExpandableListView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

public class Groups extends ExpandableListActivity {
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        String[] keys = {"name"};
        int[] ids = {android.R.id.text1};
        int layout = android.R.layout.simple_expandable_list_item_1;
        setListAdapter(new SimpleExpandableListAdapter(this, rows("cats", "dogs"), layout, keys, ids,
                Arrays.asList(rows("tabby"), rows("collie", "pug")), layout, keys, ids));
    }

    private static List<Map<String, String>> rows(String... names) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (String name : names) rows.add(Collections.singletonMap("name", name));
        return rows;
    }

    public boolean onChildClick(ExpandableListView list, View view, int group, int child, long id) {
        long packed = ExpandableListView.getPackedPositionForChild(group, child);
        Log.i("child", Long.toHexString(packed) + " " + list.getFlatListPosition(packed));
        recreate();
        return true;
    }
}
