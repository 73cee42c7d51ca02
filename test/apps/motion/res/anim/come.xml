<?xml version="1.0" encoding="utf-8"?>
<translate xmlns:android="http://schemas.android.com/apk/res/android" android:duration="1000" android:fromXDelta="100%" android:toXDelta="0" android:interpolator="@android:anim/linear_interpolator" />
