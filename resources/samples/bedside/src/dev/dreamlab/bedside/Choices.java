package dev.dreamlab.bedside;

import android.content.Context;
import android.content.SharedPreferences;

/** What the user has chosen in the settings. */
final class Choices {
    private static final int[] COLORS = {0xffffb95e, 0xffb4d2ff, 0xffff6a55};

    private final SharedPreferences preferences;
    int palette;
    boolean dim;
    boolean fullDay;

    Choices(Context context) {
        preferences = context.getSharedPreferences("clock", Context.MODE_PRIVATE);
        palette = preferences.getInt("palette", 0);
        dim = preferences.getBoolean("dim", true);
        fullDay = preferences.getBoolean("fullDay", false);
    }

    int color() {
        return COLORS[palette];
    }

    void save() {
        preferences.edit()
                .putInt("palette", palette)
                .putBoolean("dim", dim)
                .putBoolean("fullDay", fullDay)
                .apply();
    }
}
