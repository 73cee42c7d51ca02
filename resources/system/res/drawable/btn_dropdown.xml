<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack">
    <item android:drawable="@drawable/btn_default" />
    <item android:gravity="right|center_vertical" android:right="14dp" android:bottom="3dp">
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
                android:left="12dp"
                android:top="9dp"
                android:right="36dp"
                android:bottom="12dp" />
        </shape>
    </item>
</layer-list>
