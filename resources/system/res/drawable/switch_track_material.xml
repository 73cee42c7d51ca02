<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:left="3dp" android:top="6.5dp" android:right="3dp" android:bottom="6.5dp">
        <shape>
            <solid android:color="@color/switch_track_material" />
            <corners android:radius="7dp" />
            <size android:width="20dp" android:height="14dp" />
        </shape>
    </item>
</layer-list>
