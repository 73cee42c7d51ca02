<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
    <SeekBar style="@style/Wide" android:id="@+id/seek" android:max="10" />
    <RatingBar style="@style/Own" android:id="@+id/rating" android:numStars="4" />
    <ProgressBar style="@style/Own" android:id="@+id/wheel" />
    <Button style="@style/Own" android:id="@+id/download" android:text="Download" android:onClick="download" />
</LinearLayout>
