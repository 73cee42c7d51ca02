<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item
        android:state_enabled="false"
        android:color="?attr/colorForeground"
        android:alpha="0.12" />
    <item android:color="?attr/colorAccent" />
</selector>
