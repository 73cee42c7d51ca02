<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_pressed="true"><color android:color="#0f0" /></item>
    <item android:drawable="@drawable/rounded" />
</selector>
