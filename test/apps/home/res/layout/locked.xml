<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/text"
    android:layout_width="match_parent" android:layout_height="match_parent" android:padding="8dp"
    android:gravity="center" android:background="#283593" android:textColor="#fff" android:text="Locked layout" />
