<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_checked="true">
        <vector
            android:width="32dp"
            android:height="32dp"
            android:viewportWidth="32"
            android:viewportHeight="32"
            android:tint="@color/active_holo">
            <path
                android:pathData="M11 14.5l4.5 5L26.5 6.5"
                android:strokeColor="@color/white"
                android:strokeWidth="3" />
        </vector>
    </item>
    <item>
        <shape>
            <solid android:color="@color/transparent" />
            <size android:width="32dp" android:height="32dp" />
        </shape>
    </item>
</selector>
