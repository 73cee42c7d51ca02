package org.dreamlab.widgets;

import android.os.Bundle;
import android.preference.*;
import android.util.Log;
import java.util.*;

public class Headers extends PreferenceActivity {
    @Override public void onBuildHeaders(List<Header> target) {
        loadHeadersFromResource(R.xml.headers, target);
    }

    @Override protected boolean isValidFragment(String name) {
        return name.equals(General.class.getName());
    }

    public static class General extends PreferenceFragment implements Preference.OnPreferenceChangeListener {
        @Override public void onCreate(Bundle state) {
            super.onCreate(state);
            addPreferencesFromResource(R.xml.general);
            findPreference("loud").setSummary("Depth " + getArguments().getInt("depth"));
            findPreference("loud").setOnPreferenceChangeListener(this);
            findPreference("sizes").setOnPreferenceChangeListener(this);
        }

        public boolean onPreferenceChange(Preference preference, Object value) {
            Log.i("changed", preference.getKey() + "=" + value);
            return true;
        }
    }
}
