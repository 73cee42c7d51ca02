<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:left="1dp" android:top="1dp" android:right="1dp" android:bottom="1dp">
        <shape>
            <solid android:color="#b3909090" />
            <corners android:radius="3dp" />
            <size android:width="5dp" android:height="5dp" />
        </shape>
    </item>
</layer-list>
