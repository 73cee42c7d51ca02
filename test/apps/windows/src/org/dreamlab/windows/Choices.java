package org.dreamlab.windows;

import android.app.AlertDialog;
import android.content.DialogInterface;
import android.view.View;
import java.util.Arrays;

public class Choices extends Screen
        implements DialogInterface.OnClickListener, DialogInterface.OnMultiChoiceClickListener {
    private final String[] colours = {"Red", "Green", "Blue"};
    private final boolean[] checked = {true, false, false};

    @Override
    String[] labels() {
        return new String[] {"Items", "Single", "Multiple"};
    }

    @Override
    void pressed(String label, View button) {
        AlertDialog.Builder builder = new AlertDialog.Builder(this).setTitle("Colour");
        if (label.equals("Items")) builder.setItems(colours, this);
        else if (label.equals("Single")) builder.setSingleChoiceItems(colours, 0, this);
        else builder.setMultiChoiceItems(colours, checked, this).setPositiveButton("OK", null);
        builder.show();
    }

    @Override
    public void onClick(DialogInterface dialog, int which) {
        log(colours[which]);
    }

    @Override
    public void onClick(DialogInterface dialog, int which, boolean isChecked) {
        log(colours[which] + " " + isChecked + " " + Arrays.toString(checked));
    }
}
