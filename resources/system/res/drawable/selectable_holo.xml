<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_pressed="true" android:drawable="@color/holo_pressed" />
    <item android:state_focused="true" android:drawable="@color/holo_focused" />
    <item android:drawable="@color/transparent" />
</selector>
