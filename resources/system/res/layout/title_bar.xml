<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/title_container"
    style="?attr/windowTitleBackgroundStyle"
    android:layout_width="match_parent"
    android:layout_height="?attr/windowTitleSize"
    android:gravity="center_vertical">
    <TextView
        android:id="@+id/title"
        style="?attr/windowTitleStyle"
        android:layout_width="0dp"
        android:layout_height="match_parent"
        android:layout_weight="1"
        android:gravity="center_vertical" />
</LinearLayout>
