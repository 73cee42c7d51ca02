<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/root" android:layout_width="match_parent" android:layout_height="match_parent"
    android:orientation="vertical" android:background="#ffffff">
  <View android:id="@+id/host" android:layout_width="100px" android:layout_height="100px" android:background="#0000ff" />
  <LinearLayout android:id="@+id/optical" android:layout_width="400px" android:layout_height="200px"
      android:orientation="vertical" android:layoutMode="opticalBounds">
    <View android:id="@+id/framed" android:layout_width="match_parent" android:layout_height="50px" android:background="@drawable/shadowed" />
    <FrameLayout android:layout_width="match_parent" android:layout_height="100px">
      <Button android:id="@+id/button" android:layout_width="200px" android:layout_height="match_parent" android:text="Holo" />
    </FrameLayout>
    <FrameLayout android:layout_width="match_parent" android:layout_height="50px" android:layoutMode="clipBounds">
      <View android:id="@+id/clipped" android:layout_width="match_parent" android:layout_height="match_parent" android:background="@drawable/shadowed" />
    </FrameLayout>
  </LinearLayout>
  <ImageView android:layout_width="51px" android:layout_height="50px" android:scaleType="fitXY" android:src="@drawable/stripes_mipmapped" />
  <ImageView android:layout_width="51px" android:layout_height="50px" android:scaleType="fitXY" android:src="@drawable/stripes_plain" />
  <View android:id="@+id/mover" android:layout_width="100px" android:layout_height="100px" android:background="#00ff00" />
  <View android:id="@+id/slider" android:layout_width="100px" android:layout_height="100px" android:background="#ff00ff" />
  <EditText android:id="@+id/field" android:layout_width="300px" android:layout_height="100px"
      android:background="@null" android:paddingLeft="20px" android:textCursorDrawable="@drawable/cursor" />
</LinearLayout>
