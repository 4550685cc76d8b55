package imprint.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EncodingsTest {
    @Test
    void aReplacementCharacterThatTheFileHoldsIsKept() {
        byte[] bytes = "skip // é \uFFFD".getBytes(UTF_8);
        assertThat(Encodings.decode(bytes)).containsExactly("skip // é \uFFFD");
        assertThat(Encodings.isGuess(bytes)).isFalse();
    }

    @Test
    void bytesThatAreNotUtf8AreTakenForWindows1252() {
        byte[] bytes = {'x', (byte) 0xE9};
        assertThat(Encodings.decode(bytes)).containsExactly("xé");
        assertThat(Encodings.isGuess(bytes)).isTrue();
    }

    @Test
    void bytesThatFitNoEncodingAreNotText() {
        assertThat(Encodings.decode(new byte[] {'x', (byte) 0x81})).isEmpty();
        byte[] halfOfAPairInUtf16 = {(byte) 0xFF, (byte) 0xFE, 0x35, (byte) 0xD8, 'x', 0};
        assertThat(Encodings.decode(halfOfAPairInUtf16)).isEmpty();
    }

    @Test
    void variantsAreEvenedOutAtAnyPlaceOfAText() {
        assertThat(Source.of("p", "\uFEFFx ≔ 1\r\n\r\ny\r− 2\r\n").text()).isEqualTo("x := 1\n\ny\n- 2\n");
        assertThat(Source.of("p", "−x ≤ y").text()).isEqualTo("-x ≤ y");
    }
}
