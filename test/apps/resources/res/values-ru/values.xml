<?xml version="1.0" encoding="utf-8"?>
<resources>
    <plurals name="files">
        <item quantity="one">%d one</item>
        <item quantity="few">%d few</item>
        <item quantity="many">%d many</item>
    </plurals>
</resources>
