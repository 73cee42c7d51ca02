package dev.dreamlab.network;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.webkit.*;

public class Browser extends Activity {
    WebView web;

    static void log(String text) { Log.i("Web", text); }

    public class Bridge {
        @JavascriptInterface public int twice(int value) { return 2 * value; }
        @JavascriptInterface public int port() { return getIntent().getIntExtra("http", 0); }
        public void unmarked() {}
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(web = new WebView(this));
        web.getSettings().setJavaScriptEnabled(true);
        web.getSettings().setDomStorageEnabled(true);
        web.addJavascriptInterface(new Bridge(), "app");
        web.setWebChromeClient(new WebChromeClient() {
            public boolean onConsoleMessage(ConsoleMessage message) { log(message.message()); return true; }
        });
        web.setWebViewClient(new WebViewClient() {
            public boolean shouldOverrideUrlLoading(WebView view, String url) { log("link " + url); return url.startsWith("tel:"); }
            public void onReceivedError(WebView view, int code, String description, String url) { log(description); }
            public void onReceivedLoginRequest(WebView view, String realm, String account, String args) { log("login " + realm + " " + account + " " + args); }
            public void onPageFinished(WebView view, String url) {
                log("finished " + url + ", back " + view.canGoBack() + ", cookie " + CookieManager.getInstance().getCookie(url));
                view.evaluateJavascript("[document.title]", new ValueCallback<String>() {
                    public void onReceiveValue(String json) { log("title " + json); }
                });
            }
        });
        web.loadUrl("file:///android_asset/index.html");
    }

    /** The menu key saves the page and zooms in. */
    @Override public boolean dispatchKeyEvent(android.view.KeyEvent event) {
        if (event.getKeyCode() != android.view.KeyEvent.KEYCODE_MENU) return super.dispatchKeyEvent(event);
        if (event.getAction() == android.view.KeyEvent.ACTION_DOWN) return true;
        web.saveWebArchive(getFilesDir().getPath(), true, new ValueCallback<String>() {
            public void onReceiveValue(String path) { log("saved " + new java.io.File(path).getName()); }
        });
        web.zoomBy(2);
        log("zoomed " + web.getScale() + " " + web.canZoomOut());
        return true;
    }

    @Override public void onBackPressed() { web.goBack(); }
}
