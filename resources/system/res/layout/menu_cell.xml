<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="0dp"
    android:layout_height="66dp"
    android:orientation="vertical"
    android:layout_weight="1"
    android:gravity="center"
    android:focusable="true"
    android:background="@drawable/list_selector_background"
    android:paddingLeft="3dp"
    android:paddingRight="3dp">
    <ImageView android:id="@+id/icon" android:layout_width="36dp" android:layout_height="36dp" />
    <TextView
        android:id="@+id/title"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:textAppearance="@style/TextAppearance.Widget.IconMenu.Item"
        android:singleLine="true"
        android:ellipsize="end"
        android:duplicateParentState="true" />
</LinearLayout>
