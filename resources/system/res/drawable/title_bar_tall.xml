<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <gradient android:angle="270" android:startColor="#ff6e6e6e" android:endColor="#ff3c3c3c" />
</shape>
