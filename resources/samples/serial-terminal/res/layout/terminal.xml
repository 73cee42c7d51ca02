<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true"
    android:orientation="vertical">

  <LinearLayout
      android:id="@+id/header"
      android:layout_width="match_parent"
      android:layout_height="64dp"
      android:background="@color/panel"
      android:gravity="center_vertical">

    <View
        android:id="@+id/light"
        android:layout_width="12dp"
        android:layout_height="12dp"
        android:layout_marginLeft="18dp"
        android:layout_marginRight="14dp"
        android:background="@drawable/chip" />

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical">

      <TextView
          android:id="@+id/title"
          android:layout_width="wrap_content"
          android:layout_height="wrap_content"
          android:singleLine="true"
          android:textColor="@color/text"
          android:textSize="19sp" />

      <TextView
          android:id="@+id/status"
          android:layout_width="wrap_content"
          android:layout_height="wrap_content"
          android:singleLine="true"
          android:textColor="@color/muted"
          android:textSize="12sp" />
    </LinearLayout>
  </LinearLayout>

  <LinearLayout
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:background="@color/panel"
      android:paddingBottom="9dp"
      android:paddingLeft="9dp"
      android:paddingRight="9dp">

    <TextView android:id="@+id/baud" style="@style/Chip" android:layout_weight="1.4" />
    <TextView android:id="@+id/dtr" style="@style/Chip" android:text="@string/dtr" />
    <TextView android:id="@+id/rts" style="@style/Chip" android:text="@string/rts" />
    <TextView android:id="@+id/hex" style="@style/Chip" android:text="@string/hex" />
    <TextView android:id="@+id/clear" style="@style/Chip" android:text="@string/clear" />
  </LinearLayout>

  <ListView
      android:id="@+id/lines"
      android:layout_width="match_parent"
      android:layout_height="0dp"
      android:layout_weight="1"
      android:clipToPadding="false"
      android:divider="@null"
      android:listSelector="@android:color/transparent"
      android:paddingBottom="8dp"
      android:paddingTop="8dp"
      android:transcriptMode="normal" />

  <LinearLayout
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:background="@color/panel"
      android:baselineAligned="false"
      android:gravity="center_vertical"
      android:padding="9dp">

    <EditText
        android:id="@+id/input"
        android:layout_width="0dp"
        android:layout_height="44dp"
        android:layout_margin="3dp"
        android:layout_weight="1"
        android:background="@drawable/chip"
        android:imeOptions="actionSend"
        android:inputType="textNoSuggestions"
        android:paddingLeft="18dp"
        android:paddingRight="18dp"
        android:textColor="@color/text"
        android:textColorHint="@color/muted"
        android:textSize="15sp">
      <requestFocus />
    </EditText>

    <TextView
        android:id="@+id/send"
        style="@style/Chip"
        android:layout_width="72dp"
        android:layout_height="44dp"
        android:layout_weight="0"
        android:text="@string/send" />
  </LinearLayout>
</LinearLayout>
