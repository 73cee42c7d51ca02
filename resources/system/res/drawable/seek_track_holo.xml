<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item
        android:id="@id/background"
        android:height="1.5dp"
        android:gravity="center_vertical|fill_horizontal">
        <shape>
            <solid android:color="@color/holo_line" />
        </shape>
    </item>
    <item
        android:id="@id/secondaryProgress"
        android:height="4dp"
        android:gravity="center_vertical|fill_horizontal">
        <clip>
            <shape>
                <solid android:color="#6633b5e5" />
            </shape>
        </clip>
    </item>
    <item
        android:id="@id/progress"
        android:height="4dp"
        android:gravity="center_vertical|fill_horizontal">
        <clip>
            <shape>
                <solid android:color="@color/active_holo" />
            </shape>
        </clip>
    </item>
</layer-list>
