package lab.libraries;

import android.util.Log;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Reaches what is newer than the SDK that this app is built with. */
final class Later {
  static void say(String name, Object value) {
    Log.i("libraries", name + "=" + value);
  }

  static Object call(Object target, String name, Object... arguments) {
    try {
      for (Method method : target.getClass().getMethods())
        if (method.getName().equals(name) && method.getParameterTypes().length == arguments.length)
          return method.invoke(target, arguments);
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException e) {
      throw new RuntimeException(e);
    }
  }

  /** An instance of the interface that logs the name of each method called on it. */
  static Object listener(String type, final String tag) {
    try {
      Class<?>[] interfaces = {Class.forName(type)};
      return Proxy.newProxyInstance(Later.class.getClassLoader(), interfaces, new InvocationHandler() {
        public Object invoke(Object proxy, Method method, Object[] arguments) {
          Log.i(tag, method.getName());
          return null;
        }
      });
    } catch (ClassNotFoundException e) {
      throw new RuntimeException(e);
    }
  }
}
