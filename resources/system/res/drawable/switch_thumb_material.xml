<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:top="4.5dp" android:bottom="2.5dp">
        <shape android:shape="oval">
            <solid android:color="#26000000" />
        </shape>
    </item>
    <item android:top="3.5dp" android:bottom="3.5dp">
        <shape android:shape="oval">
            <solid android:color="@color/switch_thumb_material" />
            <size android:width="20dp" android:height="20dp" />
        </shape>
    </item>
</layer-list>
