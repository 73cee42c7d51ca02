<?xml version="1.0" encoding="utf-8"?>
<View
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/part"
    android:layout_width="99px"
    android:layout_height="99px" />
