package org.dreamlab.windows;

import android.app.Activity;
import android.net.Uri;
import android.os.Bundle;
import android.view.ViewGroup;
import android.widget.ImageView;
import android.widget.LinearLayout;

/** The stock controls, over every public drawable of the first release. */
public class Controls extends Activity {
    public static class Light extends Controls {}

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.controls);
        Uri dot = Uri.parse("android.resource://android/drawable/presence_online");
        ((ImageView) findViewById(R.id.tinted)).setImageURI(dot);
        ViewGroup rows = (ViewGroup) findViewById(R.id.drawables);
        LinearLayout row = null;
        int first = android.R.drawable.alert_dark_frame;
        for (int id = first; id <= android.R.drawable.ic_menu_sort_by_size; id++) {
            if ((id - first) % 18 == 0) rows.addView(row = new LinearLayout(this));
            ImageView image = new ImageView(this);
            image.setImageResource(id);
            row.addView(image, 40, 40);
        }
    }
}
