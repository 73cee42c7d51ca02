package org.dreamlab.views;

import android.os.Bundle;
import android.view.View;

public class Layouts extends Screen {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.layouts);
        findViewById(R.id.stub).setVisibility(View.VISIBLE);
    }
}
