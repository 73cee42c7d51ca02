<?xml version="1.0" encoding="utf-8"?>
<FrameLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent">
    <org.dreamlab.views.Thief
        android:id="@+id/thief"
        android:layout_width="400px"
        android:layout_height="200px"
        android:padding="50px">
        <View
            android:id="@+id/target"
            android:layout_width="100px"
            android:layout_height="100px"
            android:onClick="clicked" />
    </org.dreamlab.views.Thief>
    <View
        android:id="@+id/moved"
        android:layout_width="100px"
        android:layout_height="100px"
        android:layout_marginTop="300px"
        android:translationX="300px"
        android:scaleX="2"
        android:onClick="clicked" />
    <View
        android:id="@+id/gestures"
        android:layout_width="match_parent"
        android:layout_height="300px"
        android:layout_marginTop="500px" />
    <View
        android:id="@+id/broken"
        android:layout_width="100px"
        android:layout_height="100px"
        android:layout_marginTop="900px"
        android:onClick="absent" />
</FrameLayout>
