package cems.ingest;

/** Hears how far an ingest is. */
@FunctionalInterface
public interface IngestProgress {
    /** Called on the thread that runs the ingest. */
    void filesRead(int done, int total);
}
