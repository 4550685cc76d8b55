package imprint.packager;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackagerTest {
    @TempDir
    Path folder;

    private Path original;

    @BeforeEach
    void packSamples() throws IOException {
        original = folder.resolve("original.jar");
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(original))) {
            for (Class<?> type : Samples.class.getNestMembers()) {
                jar.putNextEntry(new ZipEntry(pathOf(type)));
                try (InputStream classFile = type.getResourceAsStream("/" + pathOf(type))) {
                    classFile.transferTo(jar);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Samples.Lambdas.class, Samples.LeftAlone.class, Samples.Records.class})
    void desugaredCodeDoesWhatTheCompiledCodeDoes(Class<?> sample) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {copy("imprint/").toUri().toURL()}, null)) {
            assertThat(run(loader.loadClass(sample.getName()))).isEqualTo(run(sample));
        }
    }

    @Test
    void noLambdaIsLeftToBeMadeAtRunTime() throws IOException {
        assertThat(text(original, Samples.Lambdas.class)).contains("BootstrapMethods");
        assertThat(text(copy("imprint/"), Samples.Lambdas.class)).doesNotContain("BootstrapMethods");
    }

    @Test
    void eachFolderThatIsNamedIsDesugared() throws IOException {
        assertThat(text(copy("other/", "imprint/"), Samples.Lambdas.class)).doesNotContain("BootstrapMethods");
    }

    @Test
    void otherFoldersAreCopiedAsTheyAre() throws IOException {
        assertThat(text(copy("other/"), Samples.Lambdas.class)).isEqualTo(text(original, Samples.Lambdas.class));
    }

    private Path copy(String... folders) throws IOException {
        Path copy = folder.resolve("copy.jar");
        Packager.main(Stream.concat(Stream.of(original.toString(), copy.toString()), Stream.of(folders))
                .toArray(String[]::new));
        return copy;
    }

    private static Object run(Class<?> sample) throws ReflectiveOperationException {
        return ((Supplier<?>) sample.getConstructor().newInstance()).get();
    }

    private static String text(Path jar, Class<?> type) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(pathOf(type))).readAllBytes(), ISO_8859_1);
        }
    }

    private static String pathOf(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }
}
