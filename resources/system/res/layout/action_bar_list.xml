<?xml version="1.0" encoding="utf-8"?>
<Spinner xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/action_bar_spinner"
    style="?attr/actionDropDownStyle"
    android:layout_width="wrap_content"
    android:layout_height="40dp" />
