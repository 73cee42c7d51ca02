<?xml version="1.0" encoding="utf-8"?>
<CheckedTextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/text1"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:drawableLeft="?attr/listChoiceIndicatorMultiple"
    android:drawablePadding="20dp"
    android:minHeight="?attr/listPreferredItemHeightSmall"
    android:textAppearance="?attr/textAppearanceListItemSmall"
    android:paddingLeft="20dp"
    android:paddingRight="?attr/listPreferredItemPaddingRight"
    android:textColor="?attr/textColorAlertDialogListItem"
    android:gravity="center_vertical"
    android:ellipsize="marquee" />
