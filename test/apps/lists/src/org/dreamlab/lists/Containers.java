package org.dreamlab.lists;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.util.ArrayMap;
import android.util.ArraySet;
import android.util.LruCache;
import android.util.Pair;
import android.util.Range;
import android.util.Size;
import android.util.SparseIntArray;
import android.util.LongSparseArray;
import java.util.Arrays;

public class Containers extends Activity {
    private static void show(Object value) { Log.i("out", String.valueOf(value)); }

    protected void onCreate(Bundle state) {
        super.onCreate(state);
        SparseIntArray numbers = new SparseIntArray();
        numbers.put(9, 1);
        numbers.append(3, 2);
        SparseIntArray copy = numbers.clone();
        numbers.delete(9);
        show(copy + " " + numbers.get(9, -1) + " " + copy.indexOfKey(5));

        LongSparseArray<String> names = new LongSparseArray<>();
        names.put(1L << 40, "far");
        names.put(-1, "near");
        show(names + " " + names.get(7));

        ArrayMap<String, Integer> map = new ArrayMap<>();
        for (String key : new String[] {"BB", "c", null, "Aa", "b"}) map.put(key, map.size());
        map.keySet().remove("c");
        show(map + " " + map.keyAt(1) + " " + map.get("Aa"));

        ArraySet<Integer> set = new ArraySet<>();
        show(set.addAll(Arrays.asList(5, 1, 5)) + " " + set.add(1) + " " + set + " " + set.valueAt(1));

        LruCache<String, String> cache = new LruCache<String, String>(5) {
            protected int sizeOf(String key, String value) { return value.length(); }
            protected void entryRemoved(boolean evicted, String key, String old, String next) { show(evicted + " " + key); }
        };
        cache.put("a", "xx");
        cache.put("b", "xx");
        cache.get("a");
        cache.get("z");
        cache.put("c", "xx");
        show(cache.snapshot() + " " + cache);

        show(Pair.create("a", null).equals(new Pair<>("a", null)) + " " + Size.parseSize("3*4") + " " + Range.create(1, 5).intersect(3, 9) + " " + Range.create(1, 5).clamp(7));
    }
}
