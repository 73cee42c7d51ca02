<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="#ff808080" />
    <item android:state_window_focused="false" android:color="#ff808080" />
    <item android:state_pressed="true" android:color="#ff323232" />
    <item android:state_selected="true" android:color="#ff323232" />
    <item android:color="#ff808080" />
</selector>
