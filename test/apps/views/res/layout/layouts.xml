<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">
    <LinearLayout
        android:id="@+id/weights"
        android:layout_width="700px"
        android:layout_height="100px"
        android:padding="10px">
        <View
            android:id="@+id/fixed"
            android:layout_width="100px"
            android:layout_height="40px"
            android:layout_gravity="bottom" />
        <View
            android:id="@+id/one"
            android:layout_width="0px"
            android:layout_height="match_parent"
            android:layout_weight="1"
            android:layout_marginLeft="20px" />
        <View android:layout_width="50px" android:layout_height="50px" android:visibility="gone" />
        <View
            android:id="@+id/two"
            android:layout_width="0px"
            android:layout_height="30px"
            android:layout_weight="2"
            android:layout_gravity="center_vertical" />
    </LinearLayout>
    <FrameLayout
        android:id="@+id/frame"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:padding="5px">
        <View android:layout_width="200px" android:layout_height="100px" />
        <View
            android:id="@+id/corner"
            android:layout_width="20px"
            android:layout_height="20px"
            android:layout_gravity="bottom|right"
            android:layout_margin="4px" />
        <View
            android:id="@+id/middle"
            android:layout_width="50px"
            android:layout_height="50px"
            android:layout_gravity="center" />
    </FrameLayout>
    <RelativeLayout
        android:id="@+id/relative"
        android:layout_width="400px"
        android:layout_height="200px">
        <View
            android:id="@+id/between"
            android:layout_width="wrap_content"
            android:layout_height="20px"
            android:layout_toRightOf="@+id/first"
            android:layout_toLeftOf="@+id/last"
            android:layout_alignBottom="@+id/first" />
        <View
            android:id="@+id/first"
            android:layout_width="50px"
            android:layout_height="60px"
            android:layout_marginRight="10px" />
        <View
            android:id="@+id/last"
            android:layout_width="40px"
            android:layout_height="40px"
            android:layout_alignParentRight="true"
            android:layout_alignParentBottom="true" />
        <View
            android:id="@+id/missing"
            android:layout_width="30px"
            android:layout_height="30px"
            android:layout_below="@id/first"
            android:visibility="gone" />
        <View
            android:id="@+id/under"
            android:layout_width="30px"
            android:layout_height="30px"
            android:layout_below="@id/missing"
            android:layout_centerHorizontal="true" />
    </RelativeLayout>
    <TableLayout
        android:id="@+id/table"
        android:layout_width="400px"
        android:layout_height="wrap_content"
        android:stretchColumns="1">
        <TableRow>
            <View android:id="@+id/a1" android:layout_width="60px" android:layout_height="20px" />
            <View android:id="@+id/a2" android:layout_width="10px" android:layout_height="20px" />
            <View android:id="@+id/a3" android:layout_width="40px" android:layout_height="20px" />
        </TableRow>
        <TableRow>
            <View
                android:id="@+id/b2"
                android:layout_width="30px"
                android:layout_height="30px"
                android:layout_column="1"
                android:layout_gravity="right" />
            <View android:id="@+id/b3" android:layout_width="80px" android:layout_height="30px" />
        </TableRow>
        <TableRow>
            <View
                android:id="@+id/wide"
                android:layout_width="10px"
                android:layout_height="10px"
                android:layout_span="2" />
        </TableRow>
    </TableLayout>
    <GridLayout
        android:id="@+id/grid"
        android:layout_width="300px"
        android:layout_height="wrap_content"
        android:columnCount="2">
        <View android:id="@+id/g1" android:layout_width="50px" android:layout_height="20px" />
        <View
            android:id="@+id/g2"
            android:layout_width="70px"
            android:layout_height="40px"
            android:layout_gravity="fill_horizontal" />
        <View
            android:id="@+id/g3"
            android:layout_width="90px"
            android:layout_height="10px"
            android:layout_columnSpan="2"
            android:layout_gravity="right" />
    </GridLayout>
    <LinearLayout
        android:id="@+id/parts"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content">
        <include
            android:id="@+id/included"
            android:layout_width="30px"
            android:layout_height="15px"
            layout="@layout/part" />
        <include layout="@layout/merged" />
        <ViewStub
            android:id="@+id/stub"
            android:layout_width="25px"
            android:layout_height="15px"
            android:inflatedId="@+id/late"
            android:layout="@layout/part" />
    </LinearLayout>
</LinearLayout>
