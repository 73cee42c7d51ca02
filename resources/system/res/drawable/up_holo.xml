<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="16dp"
    android:height="16dp"
    android:viewportWidth="16"
    android:viewportHeight="16"
    android:tint="?attr/textColorPrimary"
    android:alpha="0.6">
    <path
        android:pathData="M11 2L5.5 8 11 14"
        android:strokeColor="@color/white"
        android:strokeWidth="2" />
</vector>
