<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_pressed="true" android:color="#0f0" />
    <item android:state_enabled="false" android:color="#00f" android:alpha="0.5" />
    <item android:color="@color/red" />
</selector>
