package org.dreamlab.widgets;

import android.app.*;
import android.os.Bundle;
import android.util.Log;
import android.content.Intent;
import android.view.View;
import android.widget.Button;

public class Tabs extends TabActivity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        for (String name : new String[] {"left", "right"})
            getTabHost().addTab(getTabHost().newTabSpec(name).setIndicator(name).setContent(new Intent(name, null, this, Page.class)));
    }

    public static class Page extends Activity implements View.OnClickListener {
        private void tell(String event) { Log.i("page", getIntent().getAction() + " " + event); }

        @Override protected void onCreate(Bundle state) {
            super.onCreate(state);
            Button button = new Button(this);
            button.setText("Ask from " + getIntent().getAction());
            button.setOnClickListener(this);
            setContentView(button);
            tell("created in " + getParent().getClass().getSimpleName());
        }

        public void onClick(View view) { startActivityForResult(new Intent(this, Results.class), 5); }

        @Override protected void onActivityResult(int code, int result, Intent data) { tell("result " + code); }
        @Override protected void onResume() { super.onResume(); tell("resumed"); }
        @Override protected void onPause() { super.onPause(); tell("paused"); }
        @Override protected void onDestroy() { super.onDestroy(); tell("destroyed"); }
    }
}
