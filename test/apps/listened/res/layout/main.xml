<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
    <EditText android:id="@android:id/edit" android:layout_width="match_parent" android:layout_height="wrap_content" android:inputType="text" />
    <TextView android:id="@android:id/text1" android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Ready" />
    <LinearLayout android:id="@android:id/list" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
        <Button android:layout_width="match_parent" android:layout_height="wrap_content" android:onClick="post" android:text="Post" />
        <Button android:layout_width="match_parent" android:layout_height="wrap_content" android:onClick="cancel" android:text="Cancel" />
        <Button android:layout_width="match_parent" android:layout_height="wrap_content" android:onClick="next" android:text="Next" />
        <Button android:layout_width="match_parent" android:layout_height="wrap_content" android:onClick="check" android:text="Check" />
        <Button android:layout_width="match_parent" android:layout_height="wrap_content" android:onClick="expose" android:text="Expose" />
        <Button android:layout_width="match_parent" android:layout_height="wrap_content" android:onClick="trace" android:text="Trace" />
    </LinearLayout>
</LinearLayout>
