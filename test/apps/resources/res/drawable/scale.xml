<?xml version="1.0" encoding="utf-8"?>
<scale xmlns:android="http://schemas.android.com/apk/res/android"
    android:drawable="@color/red" android:scaleWidth="100%" android:scaleHeight="100%" android:scaleGravity="center" />
