package org.dreamlab.windows;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.view.Menu;
import android.view.MenuItem;
import android.view.View;
import android.widget.Button;
import android.widget.LinearLayout;

/** A column of buttons and an options menu, which log what happens to them. */
abstract class Screen extends Activity implements View.OnClickListener {
    abstract String[] labels();

    void pressed(String label, View button) {}

    static void log(Object message) {
        Log.i("Windows", String.valueOf(message));
    }

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        LinearLayout column = new LinearLayout(this);
        column.setOrientation(LinearLayout.VERTICAL);
        for (String label : labels()) {
            Button button = new Button(this);
            button.setText(label);
            button.setTag(label);
            button.setOnClickListener(this);
            registerForContextMenu(button);
            column.addView(button);
        }
        setContentView(column);
    }

    @Override
    public void onClick(View button) {
        pressed((String) button.getTag(), button);
    }

    @Override
    public boolean onCreateOptionsMenu(Menu menu) {
        getMenuInflater().inflate(R.menu.options, menu);
        return true;
    }

    @Override
    public boolean onOptionsItemSelected(MenuItem item) {
        log(item.getItemId() == android.R.id.home ? "home" : "option " + item.getTitle());
        if (item.isCheckable()) item.setChecked(true);
        return true;
    }
}
