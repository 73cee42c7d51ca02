<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:keepScreenOn="true"
    android:orientation="vertical"
    android:padding="16dp">

    <TextView
        android:id="@+id/status"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:gravity="center"
        android:padding="8dp"
        android:textColor="@color/faint"
        android:textSize="15sp" />

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="4"
        android:baselineAligned="false"
        android:gravity="center">

        <dev.dreamlab.heartrate.HeartView
            android:id="@+id/heart"
            android:layout_width="76dp"
            android:layout_height="76dp"
            android:layout_marginRight="12dp" />

        <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content">

            <TextView
                android:id="@+id/pulse"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:fontFamily="sans-serif-light"
                android:includeFontPadding="false"
                android:text="@string/none"
                android:textColor="@color/ink"
                android:textSize="84sp" />

            <TextView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_marginLeft="6dp"
                android:text="@string/unit"
                android:textColor="@color/faint"
                android:textSize="20sp" />
        </LinearLayout>
    </LinearLayout>

    <dev.dreamlab.heartrate.PlotView
        android:id="@+id/plot"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="5"
        android:background="@drawable/card"
        android:padding="16dp" />

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:layout_marginTop="16dp">

        <TextView android:id="@+id/lowest" style="@style/Cell.Figure" />
        <TextView android:id="@+id/average" style="@style/Cell.Figure" />
        <TextView android:id="@+id/highest" style="@style/Cell.Figure" />
        <TextView android:id="@+id/battery" style="@style/Cell.Figure" />
    </LinearLayout>

    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content">

        <TextView style="@style/Cell.Caption" android:text="@string/lowest" />
        <TextView style="@style/Cell.Caption" android:text="@string/average" />
        <TextView style="@style/Cell.Caption" android:text="@string/highest" />
        <TextView style="@style/Cell.Caption" android:text="@string/battery" />
    </LinearLayout>
</LinearLayout>
