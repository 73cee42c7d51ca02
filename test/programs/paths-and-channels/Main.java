import java.io.*;
import java.nio.*;
import java.nio.channels.*;
import java.nio.file.*;
import java.util.*;

public class Main {
  static void show(Object... values) {
    System.out.println(Arrays.toString(values));
  }

  public static void main(String[] args) throws Exception {
    Path path = Paths.get("/a//b", "../c", "./d.txt");
    show(path, path.normalize(), path.getParent(), path.getFileName(), path.getNameCount(), path.subpath(1, 3), path.getRoot());
    show(Paths.get("/a/b").relativize(Paths.get("/a/c/d")), Paths.get("../../x").normalize(), Paths.get("x").getParent(), path.startsWith("/a/b"), path.endsWith("d.txt"), path.resolveSibling("e"));

    Path home = Files.createTempDirectory("paths");
    Path notes = Files.createDirectories(home.resolve("x/y")).resolve("notes");
    Files.write(notes, Arrays.asList("one", "two"));
    Files.write(notes, "three".getBytes(), StandardOpenOption.APPEND);
    Files.write(notes, "O".getBytes(), StandardOpenOption.WRITE);
    Path copy = Files.copy(notes, home.resolve("copy"));
    show(Files.readAllLines(copy), Files.size(copy), Files.walk(home).count(), Files.newBufferedReader(copy).lines().count(), copy.toFile().toPath().equals(copy));
    for (int failure = 0; failure < 4; failure++) {
      try {
        if (failure == 0) Files.move(copy, notes);
        if (failure == 1) Files.delete(notes.getParent());
        if (failure == 2) Files.readAllBytes(home.resolve("none"));
        if (failure == 3) Files.createFile(home.resolve("none/file"));
      } catch (IOException e) {
        show(e.getClass().getName());
      }
    }
    Files.move(copy, notes, StandardCopyOption.REPLACE_EXISTING);
    show(Files.exists(copy), Files.deleteIfExists(copy));

    ByteBuffer buffer = ByteBuffer.allocate(5);
    show(Channels.newChannel(Files.newInputStream(notes)).read(buffer));
    ((Buffer) buffer).flip();
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    WritableByteChannel channel = Channels.newChannel(sink);
    channel.write(buffer);
    Channels.newOutputStream(channel).write('!');
    show(sink.toString().replace('\n', '|'));
    for (Path each = notes; each.startsWith(home); each = each.getParent()) Files.delete(each);

    show("a\uD83D\uDE00".chars().count(), "a\uD83D\uDE00".codePoints().sum(), Locale.getISOCountries().length, Arrays.asList(Locale.getAvailableLocales()).contains(Locale.GERMANY));
    show(ServiceLoader.load(Runnable.class).iterator().hasNext());
  }
}
