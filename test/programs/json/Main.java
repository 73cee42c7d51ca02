import android.util.Base64;
import java.util.*;
import org.json.*;

public class Main {
  public static void main(String[] args) throws Exception {
    JSONObject o = new JSONObject("{b: 1, 'a' => [0x10, 010, 2.50, 5000000000,, true]; /* note */ \"s\": \"\\u0041/\\n\", n: null} // end");
    show(o);
    JSONArray a = o.getJSONArray("a");
    show(a.get(0).getClass(), a.get(2).getClass(), a.get(3).getClass(), a.isNull(4), a.getInt(2), a.getString(5), a.optInt(9, -1), a.join("+"));
    show(o.isNull("n"), o.has("n"), o.getString("n"), o.optString("absent"), o.optDouble("s"), o.optJSONObject("a"), o.names());
    o = new JSONObject().put("x", 1.0).put("y", "12.9").put("gone", true).put("gone", (Object) null).accumulate("x", 2L).put("e", new JSONObject());
    show(o.getInt("y"), o.toString(2));
    Map<String, Object> map = new TreeMap<String, Object>();
    map.put("list", Arrays.asList(1, null));
    map.put("array", new double[] {0.5});
    show(new JSONObject(map), new JSONArray().put(2, "z"), new JSONStringer().object().key("k").array().value(1.5).endArray().endObject(), JSONObject.quote("\"\u0001"));
    for (int i = 0; i < 8; i++) {
      try {
        switch (i) {
          case 0: o.get("absent"); break;
          case 1: o.getBoolean("y"); break;
          case 2: a.get(6); break;
          case 3: o.put("x", Double.NaN); break;
          case 4: new JSONObject(""); break;
          case 5: new JSONObject("[]"); break;
          case 6: new JSONObject("{a:1 b"); break;
          case 7: new JSONStringer().array().endObject(); break;
        }
        show(i, "no error");
      } catch (JSONException e) {
        show(e.getMessage().trim());
      }
    }
    byte[] bytes = {-5, -1, 0, 65};
    show(Base64.encodeToString(bytes, Base64.DEFAULT), Base64.encodeToString(bytes, Base64.URL_SAFE | Base64.NO_PADDING | Base64.NO_WRAP), new String(Base64.decode("QU\nI", Base64.DEFAULT)));
  }

  static void show(Object... values) {
    StringBuilder line = new StringBuilder();
    for (Object value : values) {
      line.append(value instanceof Object[] ? java.util.Arrays.toString((Object[]) value) : value).append(" | ");
    }
    // Escapes keep the expected output in ASCII.
    StringBuilder escaped = new StringBuilder();
    for (char c : line.substring(0, line.length() - 3).toCharArray()) {
      if (c < 127 && c >= 32) escaped.append(c);
      else escaped.append('<').append(Integer.toHexString(c)).append('>');
    }
    System.out.println(escaped);
  }
}
