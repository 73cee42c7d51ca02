<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
    <LinearLayout android:layout_width="match_parent" android:layout_height="120dp">
        <AnalogClock android:layout_width="120dp" android:layout_height="120dp" />
        <ZoomControls android:id="@+id/zoom" android:layout_width="wrap_content" android:layout_height="wrap_content" />
        <AdapterViewFlipper android:id="@+id/flipper" android:layout_width="100dp" android:layout_height="100dp"
            android:flipInterval="3000" />
    </LinearLayout>
    <StackView android:id="@+id/stack" android:layout_width="200dp" android:layout_height="160dp" />
    <SlidingDrawer android:id="@+id/drawer" android:layout_width="match_parent" android:layout_height="match_parent"
        android:handle="@+id/handle" android:content="@+id/inside">
        <Button android:id="@id/handle" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Pull" />
        <TextView android:id="@id/inside" android:layout_width="match_parent" android:layout_height="match_parent" android:text="Inside" />
    </SlidingDrawer>
</LinearLayout>
