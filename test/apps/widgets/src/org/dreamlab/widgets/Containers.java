package org.dreamlab.widgets;

import android.app.*;
import android.os.Bundle;
import android.util.Log;
import android.view.*;
import android.widget.*;

public class Containers extends Activity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.containers);
        final AdapterViewFlipper flipper = (AdapterViewFlipper) findViewById(R.id.flipper);
        flipper.setAdapter(new ArrayAdapter<>(this, android.R.layout.simple_list_item_1, new String[] {"Heads", "Tails"}));
        ((ZoomControls) findViewById(R.id.zoom)).setOnZoomInClickListener(new View.OnClickListener() {
            public void onClick(View view) { flipper.startFlipping(); }
        });
        StackView stack = (StackView) findViewById(R.id.stack);
        stack.setAdapter(new ArrayAdapter<String>(this, android.R.layout.simple_list_item_1, new String[] {"A", "B", "C"}) {
            @Override public View getView(int position, View recycled, ViewGroup parent) {
                View card = super.getView(position, recycled, parent);
                card.setBackgroundColor(0xff4080c0 + position * 0x300000);
                card.setLayoutParams(new ViewGroup.LayoutParams(300, 240));
                return card;
            }
        });
        stack.setOnItemClickListener(new AdapterView.OnItemClickListener() {
            public void onItemClick(AdapterView<?> parent, View view, int position, long id) { Log.i("card", "" + position); }
        });
    }
}
