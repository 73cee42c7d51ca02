<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
  <EditText android:id="@+id/name" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:hint="Name" android:inputType="text" android:maxLength="16" />
  <EditText android:id="@+id/amount" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:inputType="numberSigned|numberDecimal" />
  <EditText android:id="@+id/secret" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:inputType="textPassword" android:imeOptions="actionGo" />
  <EditText android:id="@+id/notes" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:maxLines="3" />
  <CheckBox android:id="@+id/agree" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:text="Agree" />
  <RadioGroup android:id="@+id/size" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:orientation="horizontal" android:checkedButton="@+id/small">
    <RadioButton android:id="@id/small" android:text="Small" />
    <RadioButton android:id="@+id/large" android:text="Large" />
  </RadioGroup>
  <ToggleButton android:id="@+id/toggle" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:textOn="Lit" android:textOff="Dark" />
  <Button android:id="@+id/check" android:layout_width="match_parent" android:layout_height="wrap_content"
      android:text="Check" android:onClick="check" />
</LinearLayout>
