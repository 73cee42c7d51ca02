<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android"
    android:shape="ring" android:innerRadiusRatio="4" android:thicknessRatio="4" android:useLevel="false">
    <gradient android:type="sweep" android:startColor="#00f" android:endColor="#0ff" />
</shape>
