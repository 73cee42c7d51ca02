<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/text1"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:minHeight="?attr/listPreferredItemHeight"
    android:textAppearance="?attr/textAppearanceLarge"
    android:textColor="?attr/textColorAlertDialogListItem"
    android:gravity="center_vertical"
    android:ellipsize="marquee"
    android:paddingLeft="14dp"
    android:paddingRight="14dp" />
