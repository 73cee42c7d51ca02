<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack">
    <item android:id="@id/background" android:drawable="@drawable/button_holo" />
    <item
        android:id="@id/toggle"
        android:height="3dp"
        android:gravity="bottom|fill_horizontal"
        android:left="18dp"
        android:right="18dp"
        android:bottom="9dp">
        <shape>
            <solid android:color="@color/checkable_holo" />
        </shape>
    </item>
</layer-list>
