package test.listeners;

import android.app.Activity;
import android.content.Intent;
import android.database.Cursor;
import android.os.Bundle;
import android.provider.CallLog;
import android.provider.Settings;
import android.util.Log;
import android.view.View;
import android.widget.Button;
import android.widget.LinearLayout;

public class Console extends Activity {
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        LinearLayout column = new LinearLayout(this);
        column.setOrientation(LinearLayout.VERTICAL);
        column.addView(link("Notifications", Settings.ACTION_NOTIFICATION_LISTENER_SETTINGS));
        column.addView(link("Services", Settings.ACTION_ACCESSIBILITY_SETTINGS));
        column.addView(link("All", Settings.ACTION_SETTINGS));
        setContentView(column);
        Cursor calls = getContentResolver().query(CallLog.Calls.CONTENT_URI, new String[] {"number", "type"}, null, null, "_id");
        while (calls.moveToNext()) Log.i("CallLog", calls.getString(0) + " " + calls.getInt(1));
        calls.close();
    }

    private View link(String label, final String action) {
        Button button = new Button(this);
        button.setText(label);
        button.setOnClickListener(new View.OnClickListener() {
            public void onClick(View view) {
                startActivity(new Intent(action));
            }
        });
        return button;
    }
}
