<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android"
    android:color="#8000">
    <item android:drawable="@drawable/rounded" />
</ripple>
