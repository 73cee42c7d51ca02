<?xml version="1.0" encoding="utf-8"?>
<animation-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:oneshot="true">
    <item android:duration="50" android:drawable="@color/red" />
    <item android:duration="50"><color android:color="#00f" /></item>
</animation-list>
