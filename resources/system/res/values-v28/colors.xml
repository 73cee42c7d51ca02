<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="material_accent_light">#ff008577</color>
</resources>
