<?xml version="1.0" encoding="utf-8"?>
<set xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="100"
    android:interpolator="@android:anim/linear_interpolator">
    <translate android:fromXDelta="0" android:toXDelta="50%p" android:toYDelta="100%" />
    <alpha android:fromAlpha="1" android:toAlpha="0" android:startOffset="50" />
</set>
