<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/search_bar"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:baselineAligned="false"
    android:gravity="center_vertical">
    <ImageView
        android:id="@+id/search_button"
        android:layout_width="48dp"
        android:layout_height="match_parent"
        android:minHeight="40dp"
        android:scaleType="center"
        android:focusable="true"
        android:background="?attr/selectableItemBackgroundBorderless"
        android:src="@drawable/glyph_search"
        android:contentDescription="@string/search_go" />
    <LinearLayout
        android:id="@+id/search_edit_frame"
        android:layout_width="wrap_content"
        android:layout_height="match_parent"
        android:layout_weight="1"
        android:baselineAligned="false"
        android:gravity="center_vertical"
        android:paddingStart="8dp"
        android:paddingEnd="8dp">
        <ImageView
            android:id="@+id/search_mag_icon"
            android:layout_width="32dp"
            android:layout_height="match_parent"
            android:scaleType="center"
            android:src="@drawable/glyph_search" />
        <LinearLayout
            android:id="@+id/search_plate"
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:minHeight="40dp"
            android:layout_weight="1"
            android:baselineAligned="false"
            android:gravity="center_vertical">
            <ImageView
                android:id="@+id/search_close_btn"
                android:layout_width="40dp"
                android:layout_height="40dp"
                android:minHeight="40dp"
                android:scaleType="center"
                android:focusable="true"
                android:background="?attr/selectableItemBackgroundBorderless"
                android:src="@drawable/glyph_clear"
                android:contentDescription="@string/clear_query" />
        </LinearLayout>
        <LinearLayout
            android:id="@+id/submit_area"
            android:layout_width="wrap_content"
            android:layout_height="40dp">
            <ImageView
                android:id="@+id/search_go_btn"
                android:layout_width="48dp"
                android:layout_height="match_parent"
                android:minHeight="40dp"
                android:scaleType="center"
                android:focusable="true"
                android:background="?attr/selectableItemBackgroundBorderless"
                android:src="@drawable/glyph_next"
                android:contentDescription="@string/submit_query" />
        </LinearLayout>
    </LinearLayout>
</LinearLayout>
