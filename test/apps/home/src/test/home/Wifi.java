package test.home;

import android.app.Activity;
import android.content.Intent;
import android.net.wifi.*;
import android.os.Bundle;
import android.util.Log;

public class Wifi extends Activity {
    private WifiManager wifi;

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        wifi = (WifiManager) getSystemService(WIFI_SERVICE);
        WifiManager.WifiLock lock = wifi.createWifiLock(WifiManager.WIFI_MODE_FULL_HIGH_PERF, "test");
        lock.acquire();
        Log.i("Wifi", "held " + lock.isHeld());
        WifiConfiguration network = new WifiConfiguration();
        network.SSID = "\"Office\"";
        network.allowedKeyManagement.set(WifiConfiguration.KeyMgmt.WPA_EAP);
        Log.i("Wifi", "without a method " + wifi.addNetwork(network));
        network.enterpriseConfig.setEapMethod(WifiEnterpriseConfig.Eap.TTLS);
        network.enterpriseConfig.setPhase2Method(WifiEnterpriseConfig.Phase2.MSCHAPV2);
        network.enterpriseConfig.setIdentity("ada");
        network.enterpriseConfig.setPassword("secret");
        int id = wifi.addNetwork(network);
        WifiEnterpriseConfig kept = wifi.getConfiguredNetworks().get(0).enterpriseConfig;
        Log.i("Wifi", kept.getEapMethod() + " " + kept.getPhase2Method() + " " + kept.getIdentity() + " " + kept.getPassword());
        Log.i("Wifi", "removed " + wifi.removeNetwork(id) + " " + wifi.getConfiguredNetworks().size());
        Log.i("Wifi", "scans " + wifi.isScanAlwaysAvailable() + " " + wifi.startScan());
        startActivityForResult(new Intent(WifiManager.ACTION_REQUEST_SCAN_ALWAYS_AVAILABLE), 1);
    }

    @Override protected void onActivityResult(int request, int result, Intent data) {
        Log.i("Wifi", result + " scans " + wifi.isScanAlwaysAvailable() + " " + wifi.startScan());
    }
}
