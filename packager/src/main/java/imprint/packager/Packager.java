package imprint.packager;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a jar, with the classes of some packages {@link Desugaring desugared}. */
public final class Packager {
    private Packager() {}

    /** Takes the jar, the copy to write, and the folders of the classes to change, such as {@code imprint/}. */
    public static void main(String[] arguments) throws IOException {
        List<String> folders = List.of(arguments).subList(2, arguments.length);
        Path unfinished = Path.of(arguments[1] + ".part");
        try (ZipFile jar = new ZipFile(arguments[0]);
                ZipOutputStream copy =
                        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(unfinished)))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                for (Map.Entry<String, byte[]> file :
                        filesFor(jar, entry, folders).entrySet()) {
                    write(copy, file.getKey(), file.getValue(), entry.getTimeLocal());
                }
            }
        }
        Files.move(unfinished, Path.of(arguments[1]), StandardCopyOption.REPLACE_EXISTING);
    }

    private static Map<String, byte[]> filesFor(ZipFile jar, ZipEntry entry, List<String> folders) throws IOException {
        String name = entry.getName();
        try (InputStream content = jar.getInputStream(entry)) {
            return name.endsWith(".class") && folders.stream().anyMatch(name::startsWith)
                    ? Desugaring.of(content.readAllBytes())
                    : Map.of(name, content.readAllBytes());
        }
    }

    private static void write(ZipOutputStream jar, String name, byte[] content, LocalDateTime time) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(time);
        jar.putNextEntry(entry);
        jar.write(content);
    }
}
