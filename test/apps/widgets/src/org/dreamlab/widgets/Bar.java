package org.dreamlab.widgets;

import android.app.*;
import android.os.Bundle;
import android.util.Log;
import android.view.*;
import android.widget.*;

public class Bar extends Activity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        Toolbar toolbar = new Toolbar(this);
        toolbar.setBackgroundColor(0xffffcc80);
        LinearLayout column = new LinearLayout(this);
        column.addView(toolbar, new LinearLayout.LayoutParams(-1, -2));
        setContentView(column);
        setActionBar(toolbar);
        getActionBar().setDisplayHomeAsUpEnabled(true);
        getActionBar().setSubtitle("Below");
    }

    @Override public boolean onCreateOptionsMenu(Menu menu) {
        SearchView search = new SearchView(this);
        search.setSearchableInfo(((SearchManager) getSystemService(SEARCH_SERVICE)).getSearchableInfo(getComponentName()));
        menu.add("Find").setIcon(android.R.drawable.ic_menu_search).setActionView(search)
            .setShowAsAction(MenuItem.SHOW_AS_ACTION_ALWAYS | MenuItem.SHOW_AS_ACTION_COLLAPSE_ACTION_VIEW);
        menu.add(0, 7, 0, "About");
        return true;
    }

    @Override public boolean onOptionsItemSelected(MenuItem item) {
        Log.i("item", item.getItemId() == android.R.id.home ? "home" : item.getTitle().toString());
        return false;
    }
}
