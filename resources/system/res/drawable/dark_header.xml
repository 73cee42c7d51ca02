<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <gradient android:angle="270" android:startColor="#ff4a4a4a" android:endColor="#ff383838" />
    <size android:width="1dp" android:height="25dp" />
</shape>
