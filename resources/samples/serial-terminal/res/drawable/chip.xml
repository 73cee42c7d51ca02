<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
  <item android:state_activated="true">
    <shape>
      <solid android:color="@color/accent" />
      <corners android:radius="22dp" />
    </shape>
  </item>
  <item android:state_pressed="true">
    <shape>
      <solid android:color="@color/pressed" />
      <corners android:radius="22dp" />
    </shape>
  </item>
  <item>
    <shape>
      <solid android:color="@color/control" />
      <corners android:radius="22dp" />
    </shape>
  </item>
</selector>
