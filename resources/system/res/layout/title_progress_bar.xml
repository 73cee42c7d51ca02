<?xml version="1.0" encoding="utf-8"?>
<ProgressBar xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/progress_horizontal"
    style="?attr/progressBarStyleHorizontal"
    android:layout_width="96dp"
    android:layout_height="12dp"
    android:max="10000"
    android:layout_marginLeft="5dp"
    android:layout_marginRight="5dp" />
