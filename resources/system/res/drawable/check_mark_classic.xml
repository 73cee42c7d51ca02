<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_checked="true">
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
    <item>
        <vector
            android:width="32dp"
            android:height="48dp"
            android:viewportWidth="32"
            android:viewportHeight="48">
            <path
                android:pathData="M8.5 24l5.5 6 9.5-13"
                android:strokeColor="#30808080"
                android:strokeWidth="4" />
        </vector>
    </item>
</selector>
