<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <gradient android:angle="270" android:startColor="#ff8c8c8c" android:endColor="#ff5f5f5f" />
    <padding android:left="6dp" android:right="6dp" android:bottom="1dp" />
</shape>
