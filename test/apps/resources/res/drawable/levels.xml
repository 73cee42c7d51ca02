<?xml version="1.0" encoding="utf-8"?>
<level-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:maxLevel="10" android:drawable="@color/red" />
    <item android:maxLevel="10000"><color android:color="#00f" /></item>
</level-list>
