package test.events;

import android.content.Intent;
import java.util.HashMap;
import java.util.Map;

/** A line such as "send ping flags=32 sticky": a verb, a subject and options. */
class Command {
  final Console context;
  final String verb;
  final String subject;
  private final Map<String, String> options = new HashMap<String, String>();

  Command(Console context, String line) {
    String[] words = line.trim().split(" ");
    this.context = context;
    verb = words[0];
    subject = words.length > 1 ? words[1] : null;
    for (int index = 2; index < words.length; index++) {
      String[] pair = words[index].split("=");
      options.put(pair[0], pair.length > 1 ? pair[1] : "");
    }
  }

  boolean has(String name) {
    return options.containsKey(name);
  }

  String text(String name) {
    return options.get(name);
  }

  int number(String name) {
    return has(name) ? Integer.decode(text(name)) : 0;
  }

  Intent intent() {
    Intent intent = new Intent(subject).addFlags(number("intentFlags"));
    if (has("to")) intent.setPackage(text("to"));
    if (has("class")) intent.setClassName(context, "test.events." + text("class"));
    if (has("note")) intent.putExtra("note", new Note(text("note")));
    return intent;
  }
}
