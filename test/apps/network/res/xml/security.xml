<network-security-config>
  <domain-config cleartextTrafficPermitted="true">
    <domain>127.0.0.1</domain>
    <trust-anchors><certificates src="@raw/server" /></trust-anchors>
    <pin-set><pin digest="SHA-256">ICiY0bTQcVM3V4Qb3ZshpQt+zFlvVJUMucTSPQ/+PUI=</pin></pin-set>
  </domain-config>
  <domain-config>
    <domain>localhost</domain>
    <trust-anchors><certificates src="@raw/server" /></trust-anchors>
    <pin-set><pin digest="SHA-256">AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=</pin></pin-set>
  </domain-config>
</network-security-config>
