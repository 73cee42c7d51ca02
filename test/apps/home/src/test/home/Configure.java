package test.home;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.Button;

public class Configure extends Activity implements View.OnClickListener {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        Button button = new Button(this);
        button.setText("Keep " + getIntent().getIntExtra("appWidgetId", 0));
        button.setOnClickListener(this);
        setContentView(button);
    }

    public void onClick(View view) {
        setResult(RESULT_OK, getIntent());
        finish();
    }
}
