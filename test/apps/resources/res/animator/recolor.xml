<?xml version="1.0" encoding="utf-8"?>
<objectAnimator xmlns:android="http://schemas.android.com/apk/res/android"
    android:propertyName="fillColor" android:valueFrom="#f00" android:valueTo="#0f0"
    android:duration="100" />
