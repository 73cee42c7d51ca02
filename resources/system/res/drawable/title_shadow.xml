<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <gradient android:angle="270" android:startColor="#40000000" android:endColor="#00000000" />
    <size android:width="1dp" android:height="4dp" />
</shape>
