<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item
        android:id="@id/background"
        android:height="2dp"
        android:gravity="center_vertical|fill_horizontal">
        <shape>
            <solid android:color="@color/track_material" />
        </shape>
    </item>
    <item
        android:id="@id/secondaryProgress"
        android:height="2dp"
        android:gravity="center_vertical|fill_horizontal">
        <clip>
            <shape>
                <solid android:color="@color/highlight_material" />
            </shape>
        </clip>
    </item>
    <item
        android:id="@id/progress"
        android:height="2dp"
        android:gravity="center_vertical|fill_horizontal">
        <clip>
            <shape>
                <solid android:color="@color/active_material" />
            </shape>
        </clip>
    </item>
</layer-list>
