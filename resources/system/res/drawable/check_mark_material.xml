<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_checked="true">
        <vector
            android:width="32dp"
            android:height="32dp"
            android:viewportWidth="32"
            android:viewportHeight="32"
            android:tint="@color/checkable_material">
            <path
                android:pathData="M8 16.5l5 5L24 10.5"
                android:strokeColor="@color/white"
                android:strokeWidth="2" />
        </vector>
    </item>
    <item>
        <shape>
            <solid android:color="@color/transparent" />
            <size android:width="32dp" android:height="32dp" />
        </shape>
    </item>
</selector>
