<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="32dp"
    android:height="48dp"
    android:viewportWidth="32"
    android:viewportHeight="48">
    <path
        android:pathData="M2.5 24a13.5 13.5 0 1 0 27 0a13.5 13.5 0 1 0 -27 0z"
        android:fillColor="#ffe2e2e2"
        android:strokeColor="#ff6e6e6e"
        android:strokeWidth="1" />
    <path
        android:pathData="M9.5 24a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0 -13 0z"
        android:fillColor="#59808080" />
</vector>
