package org.dreamlab.windows;

import android.app.Activity;
import android.app.ProgressDialog;
import android.os.Bundle;
import android.view.View;
import android.widget.RatingBar;
import android.widget.SeekBar;

public class Progress extends Activity
        implements SeekBar.OnSeekBarChangeListener, RatingBar.OnRatingBarChangeListener {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.progress);
        SeekBar seek = (SeekBar) findViewById(R.id.seek);
        seek.setOnSeekBarChangeListener(this);
        seek.setProgress(99);
        ((RatingBar) findViewById(R.id.rating)).setOnRatingBarChangeListener(this);
    }

    public void download(View button) {
        final ProgressDialog dialog = new ProgressDialog(this);
        dialog.setProgressStyle(ProgressDialog.STYLE_HORIZONTAL);
        dialog.setMax(40);
        dialog.show();
        new Thread() {
            @Override
            public void run() {
                dialog.incrementProgressBy(10);
            }
        }.start();
    }

    @Override
    public void onProgressChanged(SeekBar bar, int progress, boolean fromUser) {
        Screen.log("seek " + progress + " " + fromUser);
    }

    @Override
    public void onStartTrackingTouch(SeekBar bar) {
        Screen.log("start");
    }

    @Override
    public void onStopTrackingTouch(SeekBar bar) {
        Screen.log("stop");
    }

    @Override
    public void onRatingChanged(RatingBar bar, float rating, boolean fromUser) {
        Screen.log("rating " + rating + " " + fromUser);
    }
}
