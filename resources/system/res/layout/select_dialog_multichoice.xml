<?xml version="1.0" encoding="utf-8"?>
<CheckedTextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/text1"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:minHeight="?attr/listPreferredItemHeight"
    android:textAppearance="?attr/textAppearanceLarge"
    android:paddingLeft="12dp"
    android:paddingRight="7dp"
    android:checkMark="?attr/listChoiceIndicatorMultiple"
    android:textColor="?attr/textColorAlertDialogListItem"
    android:gravity="center_vertical"
    android:ellipsize="marquee" />
