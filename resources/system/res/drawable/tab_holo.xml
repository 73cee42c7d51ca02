<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:drawable="@drawable/selectable_holo" />
    <item android:height="6dp" android:gravity="bottom|fill_horizontal">
        <selector>
            <item android:state_selected="true" android:drawable="@color/holo_blue_light" />
            <item android:drawable="@color/transparent" />
        </selector>
    </item>
</layer-list>
