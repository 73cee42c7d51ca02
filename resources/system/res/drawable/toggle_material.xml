<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack">
    <item android:id="@id/background" android:drawable="@drawable/button_material" />
    <item
        android:id="@id/toggle"
        android:height="2dp"
        android:gravity="bottom|fill_horizontal"
        android:left="4dp"
        android:right="4dp"
        android:bottom="6dp">
        <shape>
            <solid android:color="@color/checkable_material" />
        </shape>
    </item>
</layer-list>
