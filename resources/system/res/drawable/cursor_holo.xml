<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@color/holo_blue_light" />
    <size android:width="2dp" android:height="2dp" />
</shape>
