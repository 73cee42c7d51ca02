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
                android:pathData="M7 16a9 9 0 1 0 18 0a9 9 0 1 0 -18 0z"
                android:strokeColor="@color/white"
                android:strokeWidth="2" />
            <path
                android:pathData="M11 16a5 5 0 1 0 10 0a5 5 0 1 0 -10 0z"
                android:fillColor="@color/white" />
        </vector>
    </item>
    <item>
        <vector
            android:width="32dp"
            android:height="32dp"
            android:viewportWidth="32"
            android:viewportHeight="32"
            android:tint="@color/checkable_material">
            <path
                android:pathData="M7 16a9 9 0 1 0 18 0a9 9 0 1 0 -18 0z"
                android:strokeColor="@color/white"
                android:strokeWidth="2" />
        </vector>
    </item>
</selector>
