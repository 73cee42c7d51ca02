<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
  <TextView android:id="@+id/styled" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginStart="30px" android:text="@string/styled" />
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Hard coded" />
  <Spinner android:id="@+id/spinner" android:layout_width="match_parent" android:layout_height="100px" android:entries="@array/sizes" />
  <ProgressBar android:id="@+id/progress" style="?android:attr/progressBarStyleHorizontal" android:layout_width="match_parent" android:layout_height="40px" android:progress="25" />
  <HorizontalScrollView android:id="@+id/strip" android:layout_width="match_parent" android:layout_height="wrap_content">
    <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
      <Button android:layout_width="500px" android:layout_height="wrap_content" android:text="first" />
      <Button android:layout_width="500px" android:layout_height="wrap_content" android:text="last" />
    </LinearLayout>
  </HorizontalScrollView>
  <ExpandableListView android:id="@+id/groups" android:layout_width="match_parent" android:layout_height="200px" />
</LinearLayout>
