<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:background="#222">
    <ListView android:id="@+id/list" android:layout_width="match_parent" android:layout_height="match_parent" />
    <ViewFlipper android:id="@+id/empty" android:layout_width="match_parent" android:layout_height="match_parent">
        <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="First child" />
        <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="No rows" />
    </ViewFlipper>
</FrameLayout>
