<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="status_bar_height">24dp</dimen>
</resources>
