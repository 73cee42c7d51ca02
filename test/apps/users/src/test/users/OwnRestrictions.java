package test.users;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;

public class OwnRestrictions extends Activity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        Bundle values = new Bundle(getIntent().getExtras());
        values.putString("hours", "9-17");
        setResult(RESULT_OK, new Intent().putExtra(Intent.EXTRA_RESTRICTIONS_BUNDLE, values));
        finish();
    }
}
