<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <shape>
            <solid android:color="#fff5f5f5" />
        </shape>
    </item>
    <item
        android:height="2dp"
        android:gravity="bottom|fill_horizontal"
        android:drawable="@color/holo_blue_light" />
</layer-list>
