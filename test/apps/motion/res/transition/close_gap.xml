<?xml version="1.0" encoding="utf-8"?>
<transitionSet xmlns:android="http://schemas.android.com/apk/res/android" android:duration="1000" android:interpolator="@android:anim/linear_interpolator" android:transitionOrdering="sequential">
  <fade android:fadingMode="fade_out" />
  <changeBounds>
    <targets>
      <target android:excludeClass="android.widget.Button" />
    </targets>
  </changeBounds>
</transitionSet>
