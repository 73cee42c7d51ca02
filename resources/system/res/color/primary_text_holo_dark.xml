<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="#ff4c4c4c" />
    <item android:color="#fff3f3f3" />
</selector>
