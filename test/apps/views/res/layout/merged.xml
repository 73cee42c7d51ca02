<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <View android:id="@+id/merged" android:layout_width="10px" android:layout_height="15px" />
</merge>
