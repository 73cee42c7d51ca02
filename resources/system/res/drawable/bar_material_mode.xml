<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <shape>
            <solid android:color="?attr/colorBackground" />
        </shape>
    </item>
    <item android:height="2dp" android:gravity="bottom|fill_horizontal">
        <shape>
            <solid android:color="?attr/colorControlActivated" />
        </shape>
    </item>
</layer-list>
