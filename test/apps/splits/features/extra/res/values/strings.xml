<resources>
  <string name="title">From the feature</string>
</resources>
