package test.compare;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.os.Process;
import android.util.Log;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.Button;
import android.widget.LinearLayout;
import android.widget.ListView;

/** Behaves alike everywhere, with all that only looks different from one device to the next. */
public class Main extends Activity implements View.OnClickListener {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    Button scan = new Button(this);
    scan.setText("Scan");
    scan.setOnClickListener(this);
    ArrayAdapter<String> rows = new ArrayAdapter<String>(this, android.R.layout.simple_list_item_1);
    for (int row = 0; row < 60; row++) rows.add("Row " + row);
    ListView list = new ListView(this);
    list.setAdapter(rows);
    LinearLayout column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.addView(scan);
    column.addView(list);
    setContentView(column);

    Log.i("Main", this + " in pid " + Process.myPid() + " at " + System.nanoTime() + " ns");
    Log.i("Main", "Width " + getResources().getDisplayMetrics().widthPixels);
    startService(new Intent(this, Screens.Worker.class));
    sendBroadcast(new Intent("test.compare.PING").setClass(this, Screens.Listener.class));
  }

  @Override
  public void onClick(View view) {
    startActivity(new Intent(this, Screens.Scanner.class));
  }
}
