<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack" android:paddingStart="12dp" android:paddingEnd="36dp">
    <item android:drawable="@drawable/btn_default" />
    <item android:gravity="end|center_vertical" android:end="14dp" android:bottom="3dp">
        <vector
            android:width="14dp"
            android:height="9dp"
            android:viewportWidth="14"
            android:viewportHeight="9">
            <path android:pathData="M0 0h14l-7 9z" android:fillColor="#ff555555" />
        </vector>
    </item>
    <item>
        <shape>
            <solid android:color="@color/transparent" />
            <padding
                android:top="9dp"
                android:bottom="12dp" />
        </shape>
    </item>
</layer-list>
