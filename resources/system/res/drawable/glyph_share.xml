<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?attr/colorControlNormal">
    <path
        android:pathData="M16 6.5L8 11M8 13l8 4.5M16 5.5a2 2 0 1 0 4 0a2 2 0 1 0 -4 0zM4 12a2 2 0 1 0 4 0a2 2 0 1 0 -4 0zM16 18.5a2 2 0 1 0 4 0a2 2 0 1 0 -4 0z"
        android:strokeColor="@color/white"
        android:strokeWidth="2" />
</vector>
