<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false">
        <vector
            android:width="32dp"
            android:height="32dp"
            android:viewportWidth="32"
            android:viewportHeight="32">
            <path
                android:pathData="M4 16a12 12 0 1 0 24 0a12 12 0 1 0 -24 0z"
                android:fillColor="@color/holo_line_faint" />
            <path
                android:pathData="M11.5 16a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0z"
                android:fillColor="@color/holo_line" />
        </vector>
    </item>
    <item android:state_pressed="true">
        <vector
            android:width="32dp"
            android:height="32dp"
            android:viewportWidth="32"
            android:viewportHeight="32">
            <path
                android:pathData="M1 16a15 15 0 1 0 30 0a15 15 0 1 0 -30 0z"
                android:fillColor="#b333b5e5" />
            <path
                android:pathData="M11.5 16a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0z"
                android:fillColor="@color/holo_blue_light" />
        </vector>
    </item>
    <item>
        <vector
            android:width="32dp"
            android:height="32dp"
            android:viewportWidth="32"
            android:viewportHeight="32">
            <path
                android:pathData="M3 16a13 13 0 1 0 26 0a13 13 0 1 0 -26 0z"
                android:fillColor="#8033b5e5" />
            <path
                android:pathData="M11.5 16a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0z"
                android:fillColor="@color/holo_blue_light" />
        </vector>
    </item>
</selector>
