<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:left="5dp" android:top="6dp" android:right="5dp" android:bottom="4dp">
        <shape>
            <solid android:color="#1a000000" />
            <corners android:radius="5dp" />
        </shape>
    </item>
    <item android:left="7dp" android:top="7dp" android:right="7dp" android:bottom="6dp">
        <shape>
            <solid android:color="#33000000" />
            <corners android:radius="3dp" />
        </shape>
    </item>
    <item android:left="8dp" android:top="8dp" android:right="8dp" android:bottom="8dp">
        <shape>
            <solid android:color="#fff5f5f5" />
            <corners android:radius="2dp" />
            <padding
                android:left="8dp"
                android:top="8dp"
                android:right="8dp"
                android:bottom="8dp" />
        </shape>
    </item>
</layer-list>
