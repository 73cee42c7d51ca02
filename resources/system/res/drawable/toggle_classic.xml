<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack">
    <item android:id="@id/background" android:drawable="@drawable/btn_default_small" />
    <item
        android:id="@id/toggle"
        android:height="5dp"
        android:gravity="bottom|fill_horizontal"
        android:left="12dp"
        android:right="12dp"
        android:bottom="10dp">
        <selector>
            <item
                android:state_checked="true"
                android:drawable="@drawable/button_onoff_indicator_on" />
            <item android:drawable="@drawable/button_onoff_indicator_off" />
        </selector>
    </item>
    <item>
        <shape>
            <solid android:color="@color/transparent" />
            <padding
                android:left="11dp"
                android:top="7dp"
                android:right="11dp"
                android:bottom="18dp" />
        </shape>
    </item>
</layer-list>
