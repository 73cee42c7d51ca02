<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <shape>
            <size android:width="48dp" android:height="48dp" />
            <gradient android:angle="315" android:startColor="#8b7bff" android:endColor="#4a38c9" />
            <corners android:radius="12dp" />
        </shape>
    </item>
    <item android:left="7dp" android:top="7dp" android:right="7dp" android:bottom="7dp">
        <shape android:shape="oval">
            <stroke android:width="2dp" android:color="#66ffffff" />
        </shape>
    </item>
    <item android:left="13dp" android:top="13dp" android:right="13dp" android:bottom="13dp">
        <shape android:shape="oval">
            <stroke android:width="2dp" android:color="#bbffffff" />
        </shape>
    </item>
    <item android:left="19dp" android:top="19dp" android:right="19dp" android:bottom="19dp">
        <shape android:shape="oval">
            <solid android:color="#ffffffff" />
        </shape>
    </item>
</layer-list>
