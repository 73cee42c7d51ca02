<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
  <view class="test.configuration.Main$Greeting" android:id="@+id/greeting" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/greeting" android:textSize="20sp" />
  <EditText android:id="@+id/name" android:layout_width="match_parent" android:layout_height="wrap_content" android:hint="Name" />
  <EditText android:id="@+id/secret" android:layout_width="match_parent" android:layout_height="wrap_content" android:inputType="textPassword" />
  <Button android:id="@+id/send" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Send" android:enabled="false" />
  <ListView android:id="@+id/list" android:layout_width="match_parent" android:layout_height="match_parent" />
</LinearLayout>
