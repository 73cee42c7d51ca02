<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#e63c3c3c" />
    <corners android:radius="2dp" />
    <padding android:left="16dp" android:top="10dp" android:right="16dp" android:bottom="10dp" />
</shape>
