package org.dreamlab.windows;

import android.app.AlertDialog;
import android.content.DialogInterface;
import android.util.AndroidRuntimeException;
import android.view.ContextMenu;
import android.view.MenuItem;
import android.view.View;
import android.view.Window;
import android.widget.Toast;

public class Furniture extends Screen
        implements DialogInterface.OnClickListener,
                DialogInterface.OnCancelListener,
                DialogInterface.OnDismissListener {
    @Override
    String[] labels() {
        return new String[] {"Alert", "Modal", "Toasts", "Late feature"};
    }

    @Override
    void pressed(String label, View button) {
        if (label.equals("Toasts")) {
            Toast.makeText(this, "First", Toast.LENGTH_SHORT).show();
            Toast.makeText(this, "Second", Toast.LENGTH_LONG).show();
        } else if (label.equals("Late feature")) {
            try {
                requestWindowFeature(Window.FEATURE_NO_TITLE);
            } catch (AndroidRuntimeException refused) {
                log(refused.getMessage());
            }
        } else {
            new AlertDialog.Builder(this)
                    .setIcon(android.R.drawable.ic_dialog_alert)
                    .setTitle("Question")
                    .setMessage("Keep the changes?")
                    .setPositiveButton("Yes", this)
                    .setNeutralButton("Later", this)
                    .setNegativeButton("No", this)
                    .setCancelable(label.equals("Alert"))
                    .setOnCancelListener(this)
                    .show()
                    .setOnDismissListener(this);
        }
    }

    @Override
    public void onClick(DialogInterface dialog, int which) {
        log("click " + which);
    }

    @Override
    public void onCancel(DialogInterface dialog) {
        log("cancel");
    }

    @Override
    public void onDismiss(DialogInterface dialog) {
        log("dismiss");
    }

    @Override
    public void onCreateContextMenu(ContextMenu menu, View view, ContextMenu.ContextMenuInfo info) {
        menu.setHeaderTitle("About " + view.getTag());
        menu.add("Copy");
    }

    @Override
    public boolean onContextItemSelected(MenuItem item) {
        log("context " + item.getTitle());
        return true;
    }
}
