package org.dreamlab.windows;

import android.app.ActionBar;
import android.app.FragmentTransaction;
import android.view.ActionMode;
import android.view.Menu;
import android.view.MenuItem;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.PopupMenu;
import android.widget.TextView;

public class Bar extends Screen
        implements ActionBar.TabListener, ActionMode.Callback, PopupMenu.OnMenuItemClickListener {
    @Override
    String[] labels() {
        return new String[] {"Dress", "Hide", "Mode", "Popup", "Tabs", "List"};
    }

    @Override
    void pressed(String label, View button) {
        ActionBar bar = getActionBar();
        if (label.equals("Dress")) {
            bar.setTitle("Inbox");
            bar.setSubtitle("3 unread");
            bar.setDisplayHomeAsUpEnabled(true);
            TextView custom = new TextView(bar.getThemedContext());
            custom.setText("Custom");
            bar.setCustomView(custom);
            bar.setDisplayShowCustomEnabled(true);
        } else if (label.equals("Hide")) {
            bar.hide();
        } else if (label.equals("Tabs")) {
            bar.addTab(bar.newTab().setText("One").setTabListener(this));
            bar.addTab(bar.newTab().setText("Two").setTabListener(this));
            bar.setNavigationMode(ActionBar.NAVIGATION_MODE_TABS);
        } else if (label.equals("List")) {
            String[] periods = {"Day", "Week"};
            int row = android.R.layout.simple_spinner_dropdown_item;
            bar.setNavigationMode(ActionBar.NAVIGATION_MODE_LIST);
            bar.setListNavigationCallbacks(
                    new ArrayAdapter<String>(bar.getThemedContext(), row, periods),
                    new ActionBar.OnNavigationListener() {
                        @Override
                        public boolean onNavigationItemSelected(int position, long id) {
                            log("period " + position);
                            return true;
                        }
                    });
        } else if (label.equals("Mode")) {
            startActionMode(this);
        } else {
            PopupMenu popup = new PopupMenu(this, button);
            popup.getMenu().add("Rename");
            popup.setOnMenuItemClickListener(this);
            popup.show();
        }
    }

    @Override
    public void onTabSelected(ActionBar.Tab tab, FragmentTransaction transaction) {
        log("selected " + tab.getText());
    }

    @Override
    public void onTabUnselected(ActionBar.Tab tab, FragmentTransaction transaction) {
        log("unselected " + tab.getText());
    }

    @Override
    public void onTabReselected(ActionBar.Tab tab, FragmentTransaction transaction) {
        log("reselected " + tab.getText());
    }

    @Override
    public boolean onMenuItemClick(MenuItem item) {
        log("popup " + item.getTitle());
        return true;
    }

    @Override
    public boolean onCreateActionMode(ActionMode mode, Menu menu) {
        mode.setTitle("2 selected");
        menu.add("Delete").setShowAsAction(MenuItem.SHOW_AS_ACTION_ALWAYS);
        return true;
    }

    @Override
    public boolean onPrepareActionMode(ActionMode mode, Menu menu) {
        return false;
    }

    @Override
    public boolean onActionItemClicked(ActionMode mode, MenuItem item) {
        log("mode " + item.getTitle());
        return true;
    }

    @Override
    public void onDestroyActionMode(ActionMode mode) {
        log("mode ended");
    }
}
