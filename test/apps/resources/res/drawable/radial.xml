<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android"
    android:shape="oval">
    <gradient android:type="radial" android:gradientRadius="50%p" android:startColor="#ff0" android:endColor="#f00" />
    <stroke android:width="2px" android:color="#000" android:dashWidth="6px" android:dashGap="3px" />
</shape>
