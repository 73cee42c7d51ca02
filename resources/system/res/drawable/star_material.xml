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
                android:pathData="M16 5l3.2 7.2 7.8.8-5.9 5.2 1.7 7.7-6.8-4-6.8 4 1.7-7.7L5 13l7.8-.8z"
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
                android:pathData="M16 5l3.2 7.2 7.8.8-5.9 5.2 1.7 7.7-6.8-4-6.8 4 1.7-7.7L5 13l7.8-.8z"
                android:strokeColor="@color/white"
                android:strokeWidth="1.5" />
        </vector>
    </item>
</selector>
