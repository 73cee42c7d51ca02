<?xml version="1.0" encoding="utf-8"?>
<rotate xmlns:android="http://schemas.android.com/apk/res/android"
    android:fromDegrees="0"
    android:toDegrees="1080"
    android:pivotX="50%"
    android:pivotY="50%">
    <vector
        android:width="48dp"
        android:height="48dp"
        android:viewportWidth="48"
        android:viewportHeight="48"
        android:tint="?attr/colorControlActivated">
        <path
            android:pathData="M24 6a18 18 0 1 1-18 18"
            android:strokeColor="@color/white"
            android:strokeWidth="4"
            android:strokeLineCap="square" />
    </vector>
</rotate>
