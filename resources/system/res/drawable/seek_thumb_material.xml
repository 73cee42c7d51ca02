<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_pressed="true">
        <vector
            android:width="18dp"
            android:height="18dp"
            android:viewportWidth="18"
            android:viewportHeight="18"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 9a9 9 0 1 0 18 0a9 9 0 1 0 -18 0z"
                android:fillColor="@color/white" />
        </vector>
    </item>
    <item>
        <vector
            android:width="18dp"
            android:height="18dp"
            android:viewportWidth="18"
            android:viewportHeight="18"
            android:tint="@color/active_material">
            <path
                android:pathData="M3 9a6 6 0 1 0 12 0a6 6 0 1 0 -12 0z"
                android:fillColor="@color/white" />
        </vector>
    </item>
</selector>
