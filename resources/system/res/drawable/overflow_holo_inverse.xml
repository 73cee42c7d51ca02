<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="32dp"
    android:height="32dp"
    android:viewportWidth="32"
    android:viewportHeight="32"
    android:tint="?attr/textColorPrimaryInverse"
    android:alpha="0.6">
    <path
        android:pathData="M13.5 5h5v5h-5zM13.5 13.5h5v5h-5zM13.5 22h5v5h-5z"
        android:fillColor="@color/white" />
</vector>
