<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout
        style="@style/Line"
        android:focusableInTouchMode="true"
        android:orientation="vertical"
        android:padding="20dp">

        <dev.dreamlab.tagreader.Rings
            android:id="@+id/rings"
            android:layout_width="match_parent"
            android:layout_height="300dp" />

        <TextView
            android:id="@+id/title"
            style="@style/Line"
            android:gravity="center"
            android:text="@string/waiting"
            android:textColor="#ffffffff"
            android:textSize="24sp" />

        <TextView
            android:id="@+id/details"
            style="@style/Line"
            android:gravity="center"
            android:lineSpacingExtra="3dp"
            android:paddingTop="6dp"
            android:text="@string/waiting_hint" />

        <LinearLayout
            android:id="@+id/contents"
            style="@style/Line"
            android:orientation="vertical"
            android:visibility="gone">

            <TextView style="@style/Heading" android:text="@string/records" />

            <LinearLayout android:id="@+id/records" style="@style/Line" android:orientation="vertical" />

            <LinearLayout android:id="@+id/writer" style="@style/Line" android:paddingTop="8dp">

                <EditText
                    android:id="@+id/draft"
                    style="@style/Card"
                    android:layout_width="0dp"
                    android:layout_weight="1"
                    android:hint="@string/draft"
                    android:singleLine="true"
                    android:textColor="#ffffffff"
                    android:textColorHint="@color/muted"
                    android:textSize="16sp" />

                <Button
                    style="@style/Card"
                    android:layout_width="88dp"
                    android:layout_marginLeft="8dp"
                    android:background="@drawable/button"
                    android:minHeight="0dp"
                    android:onClick="write"
                    android:text="@string/write"
                    android:textColor="@color/ink"
                    android:textSize="16sp" />
            </LinearLayout>

            <TextView android:id="@+id/status" style="@style/Line" android:paddingTop="8dp" />

            <TextView android:id="@+id/memory_heading" style="@style/Heading" android:text="@string/memory" />

            <TextView
                android:id="@+id/memory"
                style="@style/Card"
                android:textSize="12sp"
                android:typeface="monospace" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
