<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Look" parent="@android:style/Theme.Holo" />
</resources>
