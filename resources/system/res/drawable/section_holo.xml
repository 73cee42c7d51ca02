<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack">
    <item>
        <shape>
            <solid android:color="@color/transparent" />
            <padding
                android:left="8dp"
                android:top="6dp"
                android:right="8dp"
                android:bottom="6dp" />
        </shape>
    </item>
    <item android:height="2dp" android:gravity="bottom|fill_horizontal">
        <shape>
            <solid android:color="#80909090" />
        </shape>
    </item>
</layer-list>
