package org.dreamlab.widgets;

import android.app.*;
import android.os.Bundle;
import android.util.Log;
import android.view.View;
import android.widget.*;
import java.util.GregorianCalendar;

public class Pickers extends Activity implements View.OnClickListener, DatePickerDialog.OnDateSetListener,
        TimePickerDialog.OnTimeSetListener {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        LinearLayout column = new LinearLayout(this);
        column.setOrientation(LinearLayout.VERTICAL);
        for (String name : new String[] {"Date", "Time"}) {
            Button button = new Button(this);
            button.setText(name);
            button.setOnClickListener(this);
            column.addView(button);
        }
        setContentView(column);
    }

    public void onClick(View view) {
        if (((Button) view).getText().equals("Time")) {
            new TimePickerDialog(this, this, 11, 59, false).show();
            return;
        }
        DatePickerDialog dialog = new DatePickerDialog(this, this, 2020, 0, 31);
        if (android.os.Build.VERSION.SDK_INT >= 11)
            dialog.getDatePicker().setMaxDate(new GregorianCalendar(2021, 1, 10).getTimeInMillis());
        dialog.show();
    }

    public void onDateSet(DatePicker picker, int year, int month, int day) {
        Log.i("picked", year + "-" + (month + 1) + "-" + day);
    }

    public void onTimeSet(TimePicker picker, int hour, int minute) {
        Log.i("picked", hour + ":" + minute);
    }
}
