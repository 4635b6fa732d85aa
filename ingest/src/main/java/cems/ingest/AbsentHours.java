package cems.ingest;

/** What it means that a file with no off hours has no row for an hour. */
public enum AbsentHours {
    /** Off, if the file has ten or more partial hours, which shows that its off hours were left out. Else unknown. */
    AUTO,
    /** Off: the file is a download of operating hours only. These off hours replace stored ones. */
    OFF,
    /** Unknown: a hole in the data. */
    UNKNOWN
}
