<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_activated="true">
        <shape>
            <solid android:color="@color/highlight_material" />
        </shape>
    </item>
    <item android:drawable="@color/transparent" />
</selector>
