<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/text"
    android:layout_width="match_parent" android:layout_height="match_parent" android:padding="8dp"
    android:gravity="center" android:background="#00695c" android:textColor="#fff" android:text="Initial" />
