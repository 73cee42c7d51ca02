<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false">
        <shape>
            <solid android:color="@color/holo_line_faint" />
            <corners android:radius="1dp" />
            <size android:width="24dp" android:height="24dp" />
        </shape>
    </item>
    <item android:state_pressed="true">
        <shape>
            <solid android:color="@color/holo_blue_light" />
            <corners android:radius="1dp" />
            <size android:width="24dp" android:height="24dp" />
        </shape>
    </item>
    <item android:state_checked="true">
        <shape>
            <solid android:color="#e60099cc" />
            <corners android:radius="1dp" />
            <size android:width="24dp" android:height="24dp" />
        </shape>
    </item>
    <item>
        <shape>
            <solid android:color="#99858585" />
            <corners android:radius="1dp" />
            <size android:width="24dp" android:height="24dp" />
        </shape>
    </item>
</selector>
