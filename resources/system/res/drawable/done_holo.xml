<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="32dp"
    android:height="32dp"
    android:viewportWidth="32"
    android:viewportHeight="32"
    android:tint="?attr/textColorPrimary"
    android:alpha="0.8">
    <path
        android:pathData="M6 17l7 7L27 9"
        android:strokeColor="@color/white"
        android:strokeWidth="3" />
</vector>
