package org.dreamlab.widgets;

import android.app.*;
import android.os.Bundle;
import android.view.*;

public class Split extends Activity implements ActionBar.TabListener {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        ActionBar bar = getActionBar();
        bar.setNavigationMode(ActionBar.NAVIGATION_MODE_TABS);
        for (String name : new String[] {"One", "Two"}) bar.addTab(bar.newTab().setText(name).setTabListener(this));
    }

    @Override public boolean onCreateOptionsMenu(Menu menu) {
        menu.add("Add").setIcon(android.R.drawable.ic_menu_add).setShowAsAction(MenuItem.SHOW_AS_ACTION_IF_ROOM);
        menu.add("Edit").setIcon(android.R.drawable.ic_menu_edit).setShowAsAction(MenuItem.SHOW_AS_ACTION_IF_ROOM);
        menu.add("About");
        return true;
    }

    public void onTabSelected(ActionBar.Tab tab, FragmentTransaction transaction) {}

    public void onTabUnselected(ActionBar.Tab tab, FragmentTransaction transaction) {}

    public void onTabReselected(ActionBar.Tab tab, FragmentTransaction transaction) {}
}
