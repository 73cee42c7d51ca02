<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <shape>
            <solid android:color="#ffdddddd" />
        </shape>
    </item>
    <item android:height="1.5dp" android:gravity="bottom|fill_horizontal">
        <shape>
            <solid android:color="#ffcacaca" />
        </shape>
    </item>
</layer-list>
