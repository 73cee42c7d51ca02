<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <shape>
            <solid android:color="#ff5a5a5a" />
        </shape>
    </item>
    <item android:top="1dp">
        <shape>
            <solid android:color="#ff181818" />
            <padding android:top="1dp" />
        </shape>
    </item>
</layer-list>
