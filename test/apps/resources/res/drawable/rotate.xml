<?xml version="1.0" encoding="utf-8"?>
<rotate xmlns:android="http://schemas.android.com/apk/res/android"
    android:drawable="@drawable/corners" android:toDegrees="180" android:pivotX="50%" android:pivotY="50%" />
