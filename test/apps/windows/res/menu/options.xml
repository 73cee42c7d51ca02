<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:title="Last" android:orderInCategory="9" />
    <item android:title="Save" android:icon="@android:drawable/ic_menu_save" android:showAsAction="ifRoom" />
    <item android:title="Hidden" android:visible="false" />
    <item android:title="Disabled" android:enabled="false" />
    <item android:title="Size">
        <menu>
            <group android:checkableBehavior="single">
                <item android:title="Small" android:checked="true" />
                <item android:title="Large" />
            </group>
        </menu>
    </item>
</menu>
