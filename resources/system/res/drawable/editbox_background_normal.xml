<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:left="2dp" android:top="2dp" android:right="2dp" android:bottom="4dp">
        <shape>
            <solid android:color="@color/white" />
            <stroke android:width="1dp" android:color="#ff8e8e8e" />
            <corners android:radius="3dp" />
            <padding
                android:left="11dp"
                android:top="9dp"
                android:right="11dp"
                android:bottom="12dp" />
            <size android:width="18dp" android:height="42dp" />
        </shape>
    </item>
</layer-list>
