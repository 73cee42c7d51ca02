<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
  <android.app.FragmentBreadCrumbs android:id="@+id/crumbs" android:layout_width="match_parent" android:layout_height="wrap_content" />
  <fragment android:id="@+id/pane" class="test.additions.Crumbs$Pane" android:layout_width="match_parent" android:layout_height="wrap_content" android:label="From the layout" />
</LinearLayout>
