import java.util.*;
import java.util.regex.*;

public class Main {
  public static void main(String[] args) {
    String[] cases = {
      "(\\d+)-(x)?(\\w*)", "12-ab 3-x", "a*", "baac", "a++a|b", "aaab", "(?>a|ab)(c)", "abc ac", "(a)*+(b)\\2", "aabb",
      "\\Qa.b\\E+.", "a.bbc axbc", "[a-z&&[^aeiou]]+", "regular", "[^a[0-9]]+", "ab1cd", "[]a-]+", "x]-a", "[\\W\\d]+", "a 1b", "[^\\S\\n]", "a\n b",
      "\\p{Lu}\\p{IsLatin}\\P{L}", "aBc1", "\\p{Punct}+", "a$+!b", "\\p{InGreek}+", "a\u03b1\u03b2", "\\p{javaLowerCase}+", "AbcD",
      "a(?i)b(?-i)c", "aBc ABc aBC", "(?i:[x-z])Y", "ZY Zy", "(?i)(ab)\\1", "abAB", "(?x) a \\  b # note\n c", "a bc", "(?s)a.b", "a\nb", "a.b", "a\u0085b a-b",
      "(?m)^\\w*$", "a\r\nb\n\nc\n", "\\w$", "a\nb\r\n", "\\Aa|b\\z|c\\Z", "aac\n", "\\Ga", "aaba", "\\b\\w", "one two", "\\R", "\r\n\n",
      "(?<year>\\d{4})-\\k<year>", "1999-1999", "(?<=\\$)\\d+(?!%)", "$10 $5%", "\\x41\\u0042\\0103\\x{1f600}\\cA\\t", "ABC\ud83d\ude00\u0001\t", "", "a", "a{2}{2}|}", "aaaaa}", "(a)\\11", "aa1", "\\h\\v", " \n", "<.+?>", "<a><b>",
    };
    for (int i = 0; i < cases.length; i += 2) {
      Matcher m = Pattern.compile(cases[i]).matcher(cases[i + 1]);
      List<String> found = new ArrayList<String>();
      while (m.find()) {
        for (int g = 0; g <= m.groupCount(); g++) found.add(g + ":" + m.group(g) + "@" + m.start(g) + "-" + m.end(g));
      }
      show(cases[i], found);
    }
    Matcher m = Pattern.compile("(?<word>^[a-z]+)(\\d)?").matcher("12abc3 def");
    show(m.lookingAt(), m.region(2, 5).matches(), m.group("word"), m.start(), m.end(1), m, m.reset("ab1").find(0), m.toMatchResult().group(2), "ab".matches("a|ab"));
    show("a1b22".replaceAll("(\\d)", "<$1$10\\$>"), "ab".replaceFirst("(?<x>a)", "${x}${x}"), "abc".replaceAll("", "-"), Pattern.quote("a\\Eb"), Matcher.quoteReplacement("$\\"), Pattern.compile("a.", Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher("A.").matches());
    StringBuffer out = new StringBuffer();
    for (m = Pattern.compile("o").matcher("foo bar"); m.find(); ) m.appendReplacement(out, "[" + m.start() + "]");
    show(m.appendTail(out));
    for (String bad : "(a a) [a *a a{2,1} a{ \\y [b-a] \\p{Nope} (?<a>)(?<a>) \\k<a> (?z)".split(" ")) {
      try {
        show(Pattern.compile(bad));
      } catch (PatternSyntaxException e) {
        show(bad, e.getDescription());
      }
    }
    for (String bad : "$2 $ $x \\ ${x}".split(" ")) {
      try {
        show("a".replaceAll("(a)", bad));
      } catch (RuntimeException e) {
        show(e);
      }
    }
    try {
      m.group();
    } catch (IllegalStateException e) {
      show(e);
    }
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
