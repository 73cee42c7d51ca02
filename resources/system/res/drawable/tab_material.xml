<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:drawable="@drawable/selectable_material" />
    <item android:height="2dp" android:gravity="bottom|fill_horizontal">
        <selector>
            <item android:state_selected="true">
                <shape>
                    <solid android:color="?attr/colorControlActivated" />
                </shape>
            </item>
            <item android:drawable="@color/transparent" />
        </selector>
    </item>
</layer-list>
