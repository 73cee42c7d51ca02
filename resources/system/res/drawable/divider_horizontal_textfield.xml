<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#ffc8c8c8" />
    <size android:width="1dp" android:height="1dp" />
</shape>
