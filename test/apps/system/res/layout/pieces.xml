<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
  android:layout_width="match_parent" android:layout_height="wrap_content">
  <fragment class="test.system.Pieces$Declared" android:id="@+id/declared"
    android:layout_width="wrap_content" android:layout_height="wrap_content" />
  <FrameLayout android:id="@+id/slot" android:layout_width="match_parent" android:layout_height="wrap_content" />
</LinearLayout>
