package cems.ingest.internal.plain;

/** The file needs the table reader. */
final class NotPlain extends Exception {
    NotPlain() {
        super(null, null, false, false);
    }
}
