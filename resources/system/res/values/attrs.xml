<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- What a theme says about the parts that have no public attribute. -->
    <attr name="dialogTitleLayout" format="reference" />
    <attr name="alertItemLayout" format="reference" />
    <attr name="alertSingleChoiceLayout" format="reference" />
    <attr name="alertMultiChoiceLayout" format="reference" />
    <attr name="menuItemLayout" format="reference" />
    <attr name="switchThumbColor" format="color" />
    <attr name="tabIndicatorLayout" format="reference" />

    <!-- Which generation of Android a theme belongs to. Menus and the action bar are arranged by it. -->
    <attr name="look">
        <enum name="classic" value="0" />
        <enum name="holo" value="1" />
        <enum name="material" value="2" />
    </attr>

  <!-- Public from levels above 29. later-ids.json has their ids. -->
  <attr name="clipToOutline" format="boolean"/>
  <attr name="lStar" format="float"/>
  <attr name="windowOptOutEdgeToEdgeEnforcement" format="boolean"/>
</resources>
