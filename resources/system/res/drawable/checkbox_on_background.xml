<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <vector
            android:width="32dp"
            android:height="48dp"
            android:viewportWidth="32"
            android:viewportHeight="48">
            <path
                android:pathData="M6.5 10.5h19a4 4 0 0 1 4 4v19a4 4 0 0 1 -4 4h-19a4 4 0 0 1 -4 -4v-19a4 4 0 0 1 4 -4z"
                android:fillColor="#ffe2e2e2"
                android:strokeColor="#ff6e6e6e"
                android:strokeWidth="1" />
        </vector>
    </item>
    <item>
        <vector
            android:width="32dp"
            android:height="48dp"
            android:viewportWidth="32"
            android:viewportHeight="48">
            <path
                android:pathData="M8.5 24l5.5 6 9.5-13"
                android:strokeColor="#ff4ec70f"
                android:strokeWidth="4" />
        </vector>
    </item>
</layer-list>
