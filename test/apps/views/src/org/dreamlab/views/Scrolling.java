package org.dreamlab.views;

import android.os.Bundle;

public class Scrolling extends Screen {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.scrolling);
    }
}
