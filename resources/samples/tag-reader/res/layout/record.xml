<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Card"
    android:orientation="vertical">

    <TextView android:id="@+id/kind" style="@style/Line" android:textSize="12sp" />

    <TextView
        android:id="@+id/value"
        style="@style/Line"
        android:textColor="#ffffffff"
        android:textSize="16sp" />
</LinearLayout>
