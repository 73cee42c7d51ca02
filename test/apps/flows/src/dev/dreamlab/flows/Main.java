package dev.dreamlab.flows;

import android.app.Activity;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.SharedPreferences;
import android.os.Bundle;
import android.view.GestureDetector;
import android.view.MotionEvent;
import android.view.View;
import android.widget.AdapterView;
import android.widget.ArrayAdapter;
import android.widget.Button;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.LinearLayout;
import android.widget.ListView;
import android.widget.TextView;

/** Says on its screen how it was started, and what was done to it. */
public class Main extends Activity implements View.OnClickListener, AdapterView.OnItemClickListener {
    private TextView said;
    private int count;

    @Override
    protected void onCreate(Bundle saved) {
        super.onCreate(saved);
        count = saved == null ? 0 : saved.getInt("count");
        LinearLayout page = new LinearLayout(this);
        page.setOrientation(LinearLayout.VERTICAL);
        label(page, circumstances(saved == null));
        said = label(page, "Count " + count);
        said.setId(R.id.said);
        said.setOnTouchListener(gestures());
        EditText field = new EditText(this);
        field.setId(R.id.field);
        page.addView(field);
        page.addView(buttons());

        ArrayAdapter<String> rows = new ArrayAdapter<String>(this, android.R.layout.simple_list_item_1);
        rows.add("a+b (${HOME}): \"no\" #1");
        for (int row = 1; row <= 30; row++) rows.add("Row " + row);
        ListView list = new ListView(this);
        list.setAdapter(rows);
        list.setOnItemClickListener(this);
        page.addView(list);
        setContentView(page);
    }

    @Override
    protected void onSaveInstanceState(Bundle state) {
        super.onSaveInstanceState(state);
        state.putInt("count", count);
    }

    @Override
    public void onClick(View view) {
        String name = (String) view.getTag();
        if (name.equals("crash")) throw new IllegalStateException("asked to");
        if (name.equals("later")) {
            said.postDelayed(new Runnable() {
                public void run() {
                    said.setText("Late");
                }
            }, 9000);
            return;
        }
        count += name.equals("small") ? 1 : 10;
        said.setText("Count " + count);
    }

    @Override
    public void onItemClick(AdapterView<?> list, View row, int position, long id) {
        said.setText("Chose " + position);
    }

    private String circumstances(boolean isFresh) {
        SharedPreferences stored = getPreferences(MODE_PRIVATE);
        int starts = stored.getInt("starts", 0) + (isFresh ? 1 : 0);
        stored.edit().putInt("starts", starts).commit();
        Intent intent = getIntent();
        Intent dock = registerReceiver(null, new IntentFilter(Intent.ACTION_DOCK_EVENT));
        return "start " + starts
                + ", camera " + (checkCallingOrSelfPermission("android.permission.CAMERA") == 0)
                + ", orientation " + getResources().getConfiguration().orientation
                + ", dock " + (dock == null ? 0 : dock.getIntExtra(Intent.EXTRA_DOCK_STATE, 0))
                + ", link " + intent.getDataString()
                + ", extras " + intent.getStringExtra("word") + " " + intent.getIntExtra("number", 0)
                + " " + intent.getBooleanExtra("flag", false) + " " + intent.getDoubleExtra("share", 0);
    }

    private TextView label(LinearLayout page, String text) {
        TextView label = new TextView(this);
        label.setText(text);
        page.addView(label);
        return label;
    }

    private View buttons() {
        LinearLayout row = new LinearLayout(this);
        String[][] buttons = {{"Add", "small"}, {"Add", "large"}, {"Later", "later"}, {"Crash", "crash"}};
        for (String[] each : buttons) {
            Button button = new Button(this);
            button.setText(each[0]);
            button.setTag(each[1]);
            button.setOnClickListener(this);
            row.addView(button, new LinearLayout.LayoutParams(0, -2, 1));
        }
        CheckBox box = new CheckBox(this);
        box.setText("On");
        row.addView(box, 1);
        return row;
    }

    private View.OnTouchListener gestures() {
        final GestureDetector detector = new GestureDetector(this, new GestureDetector.SimpleOnGestureListener() {
            @Override
            public boolean onDoubleTap(MotionEvent event) {
                said.setText("Twice");
                return true;
            }

            @Override
            public void onLongPress(MotionEvent event) {
                said.setText("Held");
            }
        });
        return new View.OnTouchListener() {
            public boolean onTouch(View view, MotionEvent event) {
                detector.onTouchEvent(event);
                return true;
            }
        };
    }
}
