<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <gradient android:startColor="#f00" android:centerColor="#0f0" android:endColor="#00f" android:angle="90" />
</shape>
