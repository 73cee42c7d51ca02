<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#f00" />
    <stroke android:width="4px" android:color="#00f" />
    <corners android:radius="16px" />
    <padding android:left="1px" android:top="2px" android:right="3px" android:bottom="4px" />
    <size android:width="30px" android:height="20px" />
</shape>
