package test.system;

import android.app.Application;
import android.content.SearchRecentSuggestionsProvider;
import android.util.Log;

public class App extends Application {
  @Override
  public void onCreate() {
    super.onCreate();
    Log.i("App", "application");
  }

  public static class Provider extends SearchRecentSuggestionsProvider {
    @Override
    public boolean onCreate() {
      Log.i("App", "provider of " + getContext().getPackageName());
      return true;
    }
  }
}
