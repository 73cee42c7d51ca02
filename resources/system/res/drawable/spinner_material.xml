<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack" android:paddingStart="0dp" android:paddingEnd="48dp">
    <item>
        <shape>
            <solid android:color="@color/transparent" />
            <padding android:right="48dp" />
        </shape>
    </item>
    <item android:gravity="end|center_vertical" android:end="12dp">
        <vector
            android:width="24dp"
            android:height="24dp"
            android:viewportWidth="24"
            android:viewportHeight="24"
            android:tint="?attr/colorControlNormal">
            <path android:pathData="M7 10h10l-5 5z" android:fillColor="@color/white" />
        </vector>
    </item>
</layer-list>
