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
                android:pathData="M9 7h14a2 2 0 0 1 2 2v14a2 2 0 0 1 -2 2h-14a2 2 0 0 1 -2 -2v-14a2 2 0 0 1 2 -2zM9 16l5 5 9-9-1.4-1.4L14 18.2l-3.6-3.6z"
                android:fillColor="@color/white"
                android:fillType="evenOdd" />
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
                android:pathData="M9 8h14a1 1 0 0 1 1 1v14a1 1 0 0 1 -1 1h-14a1 1 0 0 1 -1 -1v-14a1 1 0 0 1 1 -1z"
                android:strokeColor="@color/white"
                android:strokeWidth="2" />
        </vector>
    </item>
</selector>
