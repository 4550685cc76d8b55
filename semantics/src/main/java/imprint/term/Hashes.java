package imprint.term;

/** Scrambles hash codes, so that their sum can stand for a collection and be updated one element at a time. */
final class Hashes {
    private Hashes() {}

    static int mix(int hash) {
        int spread = (hash + 1) * 0x9E3779B1;
        return spread ^ (spread >>> 15);
    }

    static int of(Value value) {
        return mix(value.hashCode());
    }
}
