<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@color/scrollbar_material" />
    <size android:width="4dp" android:height="4dp" />
</shape>
