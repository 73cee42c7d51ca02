<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#ffb4b4b4" />
    <size android:width="1dp" android:height="3dp" />
</shape>
