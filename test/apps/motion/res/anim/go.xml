<?xml version="1.0" encoding="utf-8"?>
<translate xmlns:android="http://schemas.android.com/apk/res/android" android:duration="1000" android:fromXDelta="0" android:toXDelta="100%" android:interpolator="@android:anim/linear_interpolator" />
