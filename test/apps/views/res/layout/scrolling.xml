<?xml version="1.0" encoding="utf-8"?>
<ScrollView
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="600px">
    <LinearLayout
        android:id="@+id/page"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical">
        <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content">
            <View
                android:id="@+id/left"
                android:layout_width="200px"
                android:layout_height="200px"
                android:focusable="true"
                android:onClick="clicked" />
            <View
                android:id="@+id/right"
                android:layout_width="200px"
                android:layout_height="200px"
                android:nextFocusDown="@+id/far"
                android:focusable="true"
                android:onClick="clicked" />
        </LinearLayout>
        <View
            android:id="@+id/near"
            android:layout_width="200px"
            android:layout_height="200px"
            android:focusable="true"
            android:onClick="clicked" />
        <Space android:layout_width="match_parent" android:layout_height="2400px" />
        <View
            android:id="@+id/far"
            android:layout_width="match_parent"
            android:layout_height="200px"
            android:focusable="true"
            android:onClick="clicked" />
    </LinearLayout>
</ScrollView>
