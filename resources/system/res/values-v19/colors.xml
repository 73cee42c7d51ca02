<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="holo_pressed">#66999999</color>
</resources>
