package org.dreamlab.lists;

import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;

/** Items 100 pixels tall, of two view types. */
class Numbers extends BaseAdapter {
    int count;
    int first;
    int made;

    Numbers(int count) { this.count = count; }

    public int getCount() { return count; }
    public Object getItem(int position) { return "n" + (first + position); }
    public long getItemId(int position) { return first + position; }
    public boolean hasStableIds() { return true; }
    public int getViewTypeCount() { return 2; }
    public int getItemViewType(int position) { return position % 2; }
    public boolean areAllItemsEnabled() { return false; }
    public boolean isEnabled(int position) { return position != 2; }

    public View getView(int position, View recycled, ViewGroup parent) {
        TextView view = (TextView) recycled;
        if (view == null) {
            made++;
            view = new TextView(parent.getContext());
            view.setWidth(150);
            view.setHeight(100);
            view.setTag(position % 2);
        }
        if (!view.getTag().equals(position % 2)) throw new AssertionError("a view of the wrong type");
        view.setText((String) getItem(position));
        return view;
    }
}
