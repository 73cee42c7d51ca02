<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?attr/colorControlNormal">
    <path
        android:pathData="M4 9.5a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0 -11 0zM13.5 13.5L20 20"
        android:strokeColor="@color/white"
        android:strokeWidth="2" />
</vector>
