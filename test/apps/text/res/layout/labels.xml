<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
  <TextView android:id="@+id/styled" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:text="@string/styled" />
  <TextView android:id="@+id/wrapped" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:text="@string/long_text" />
  <TextView android:id="@+id/two" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:text="@string/long_text" android:maxLines="2" android:ellipsize="end" />
  <TextView android:id="@+id/middle" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:text="@string/long_text" android:singleLine="true" android:ellipsize="middle" />
  <TextView android:id="@+id/marquee" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:text="@string/long_text" android:singleLine="true" android:ellipsize="marquee" />
  <TextView android:id="@+id/html" android:layout_width="match_parent" android:layout_height="wrap_content" />
  <TextView android:id="@+id/link" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:gravity="center" />
  <TextView android:id="@+id/fitted" android:layout_width="match_parent" android:layout_height="80dp"
      android:text="As large as fits" android:maxLines="1" android:autoSizeTextType="uniform" />
  <Switch android:id="@+id/power" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:text="Power" />
  <Chronometer android:id="@+id/timer" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:format="Took %s" />
</LinearLayout>
