<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?attr/colorControlNormal">
    <path
        android:pathData="M14.5 6.5L9 12l5.5 5.5"
        android:strokeColor="@color/white"
        android:strokeWidth="2" />
</vector>
