<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
    <EditText style="@style/Wide" android:text="Focused" />
    <EditText style="@style/Wide" android:hint="Hint" />
    <LinearLayout style="@style/Wide">
        <Button style="@style/Own" android:id="@+id/button" android:text="Save" />
        <Button style="@style/Own" android:text="Off" android:enabled="false" />
        <ToggleButton style="@style/Own" android:checked="true" />
        <ToggleButton style="@style/Own" />
    </LinearLayout>
    <LinearLayout style="@style/Wide">
        <CheckBox style="@style/Own" android:text="On" android:checked="true" />
        <CheckBox style="@style/Own" android:text="Off" />
        <RadioButton style="@style/Own" android:text="On" android:checked="true" />
        <RadioButton style="@style/Own" android:text="Off" />
    </LinearLayout>
    <LinearLayout style="@style/Wide">
        <ImageButton style="@style/Own" android:src="@android:drawable/ic_menu_camera" />
        <ImageView android:id="@+id/adjusted" android:layout_width="wrap_content" android:layout_height="80dp"
            android:adjustViewBounds="true" android:src="@android:drawable/sym_def_app_icon" />
        <ImageView android:id="@+id/tinted" android:layout_width="80dp" android:layout_height="40dp"
            android:scaleType="fitStart" android:tint="#0000ff" />
    </LinearLayout>
    <LinearLayout style="@style/Wide" android:id="@+id/drawables" android:orientation="vertical" />
</LinearLayout>
