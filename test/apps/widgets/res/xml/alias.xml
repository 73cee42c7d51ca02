<?xml version="1.0" encoding="utf-8"?>
<alias xmlns:android="http://schemas.android.com/apk/res/android">
    <intent android:action="aliased" android:targetPackage="org.dreamlab.widgets"
        android:targetClass="org.dreamlab.widgets.Results">
        <extra android:name="query" android:value="plum" />
    </intent>
</alias>
