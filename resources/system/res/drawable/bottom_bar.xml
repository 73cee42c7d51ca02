<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <gradient android:angle="270" android:startColor="#ffa5a5a5" android:endColor="#ff8c8c8c" />
</shape>
