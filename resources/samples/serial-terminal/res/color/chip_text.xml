<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
  <item android:state_activated="true" android:color="@color/page" />
  <item android:state_enabled="false" android:color="@color/muted" />
  <item android:color="@color/text" />
</selector>
