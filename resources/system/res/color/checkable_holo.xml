<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="@color/holo_line_faint" />
    <item android:state_checked="true" android:color="@color/holo_blue_light" />
    <item android:color="@color/holo_line" />
</selector>
