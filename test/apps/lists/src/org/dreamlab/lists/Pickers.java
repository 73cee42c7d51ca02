package org.dreamlab.lists;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.util.Size;
import android.view.View;
import android.widget.AdapterView;
import android.widget.ArrayAdapter;
import android.widget.Button;
import android.widget.Gallery;
import android.widget.LinearLayout;
import android.widget.MultiAutoCompleteTextView;
import android.widget.PopupWindow;
import android.widget.Spinner;
import android.widget.TextView;

public class Pickers extends Activity implements AdapterView.OnItemSelectedListener {
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        Spinner spinner = new Spinner(this);
        ArrayAdapter<String> sizes = new ArrayAdapter<>(this, android.R.layout.simple_spinner_item, new String[] {"small", "medium", "large"});
        sizes.setDropDownViewResource(android.R.layout.simple_spinner_dropdown_item);
        spinner.setAdapter(sizes);
        spinner.setPrompt("Size");
        spinner.setOnItemSelectedListener(this);

        MultiAutoCompleteTextView field = new MultiAutoCompleteTextView(this);
        field.setId(android.R.id.edit);
        field.setTokenizer(new MultiAutoCompleteTextView.CommaTokenizer());
        field.setAdapter(new ArrayAdapter<>(this, android.R.layout.simple_dropdown_item_1line, new String[] {"apple", "apricot", "banana"}));

        Gallery gallery = new Gallery(this);
        gallery.setSpacing(10);
        gallery.setAdapter(new Numbers(30));
        gallery.setOnItemSelectedListener(this);

        Button button = new Button(this);
        button.setText("Open");
        button.setOnClickListener(new View.OnClickListener() {
            public void onClick(View anchor) {
                TextView note = new TextView(Pickers.this);
                note.setText("note");
                PopupWindow popup = new PopupWindow(note, 200, 300, true);
                popup.showAsDropDown(anchor, 20, 0);
                Log.i("above", "" + popup.isAboveAnchor());
            }
        });

        LinearLayout column = new LinearLayout(this);
        column.setOrientation(LinearLayout.VERTICAL);
        column.addView(spinner);
        column.addView(field);
        column.addView(gallery);
        column.addView(new View(this), new LinearLayout.LayoutParams(0, 0, 1));
        column.addView(button);
        setContentView(column);
    }

    public void onItemSelected(AdapterView<?> parent, View view, int position, long id) {
        Log.i(parent instanceof Spinner ? "spinner" : "gallery", ((TextView) view).getText().toString());
    }

    public void onNothingSelected(AdapterView<?> parent) {}
}
