package org.dreamlab.widgets;

import android.os.Bundle;
import android.preference.*;
import android.util.Log;
import java.util.TreeMap;

public class Options extends PreferenceActivity {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        addPreferencesFromResource(R.xml.options);
        ((CheckBoxPreference) findPreference("passing")).setSummaryOn("Passing on");
        findPreference("name").setOnPreferenceChangeListener(new Preference.OnPreferenceChangeListener() {
            public boolean onPreferenceChange(Preference preference, Object value) {
                return !((String) value).endsWith("!");
            }
        });
    }

    @Override protected void onDestroy() {
        super.onDestroy();
        Log.i("stored", new TreeMap<>(PreferenceManager.getDefaultSharedPreferences(this).getAll()).toString());
    }
}
