<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="?attr/colorForeground" android:alpha="0.1" />
    <item
        android:state_checked="true"
        android:color="?attr/colorControlActivated"
        android:alpha="0.3" />
    <item android:color="?attr/colorForeground" android:alpha="0.3" />
</selector>
