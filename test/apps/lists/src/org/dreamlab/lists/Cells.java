package org.dreamlab.lists;

import android.os.Bundle;
import android.util.Log;
import android.view.View;
import android.widget.AdapterView;
import android.widget.GridView;
import android.widget.TabHost;
import android.widget.TextView;

/** A tab with a grid, and another with a label. */
public class Cells extends android.app.TabActivity implements TabHost.TabContentFactory {
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        TabHost host = getTabHost();
        for (String tag : new String[] {"Grid", "Other"}) host.addTab(host.newTabSpec(tag).setIndicator(tag).setContent(this));
    }

    public View createTabContent(String tag) {
        Log.i("tab", tag);
        if (tag.equals("Other")) {
            TextView label = new TextView(this);
            label.setText("other content");
            return label;
        }
        GridView grid = new GridView(this);
        grid.setSelector(android.R.color.transparent);
        grid.setNumColumns(GridView.AUTO_FIT);
        grid.setColumnWidth(200);
        grid.setHorizontalSpacing(15);
        grid.setVerticalSpacing(10);
        grid.setAdapter(new Numbers(50));
        grid.setOnItemClickListener(new AdapterView.OnItemClickListener() {
            public void onItemClick(AdapterView<?> parent, View view, int position, long id) { Log.i("click", "" + position); }
        });
        return grid;
    }
}
