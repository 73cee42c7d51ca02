<?xml version="1.0" encoding="utf-8"?>
<rotate xmlns:android="http://schemas.android.com/apk/res/android"
    android:fromDegrees="0"
    android:toDegrees="1080"
    android:pivotX="50%"
    android:pivotY="50%">
    <shape
        android:shape="ring"
        android:innerRadiusRatio="3"
        android:thicknessRatio="8"
        android:useLevel="false">
        <size android:width="48dp" android:height="48dp" />
        <gradient
            android:type="sweep"
            android:startColor="#00a0a0a0"
            android:endColor="#ffc0c0c0"
            android:useLevel="false" />
    </shape>
</rotate>
