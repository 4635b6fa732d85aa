package cems.ingest.internal.plain;

import cems.ingest.internal.spool.RowWriter;
import cems.ingest.internal.spool.Spool;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.IndicatorCodes;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The reading of one plain file. Its own thread starts it, and threads with nothing else to do join in. */
final class PlainScan {
    private final PlainLayout layout;
    private final Blocks blocks;
    private final SpooledFile file;
    private final Spool spool;
    private final IndicatorCodes codes;
    private int working;
    private boolean over;
    private boolean monthFirstSeen;
    private boolean monthFirstProven;
    private @Nullable Throwable failure;

    PlainScan(PlainLayout layout, InputStream rows, SpooledFile file, Spool spool, IndicatorCodes codes) {
        this.layout = layout;
        this.blocks = new Blocks(rows);
        this.file = file;
        this.spool = spool;
        this.codes = codes;
    }

    /** Reads blocks until none is left. */
    void work() {
        if (!join()) {
            return;
        }
        try {
            byte[] bytes = new byte[Blocks.SIZE];
            RowWriter out = new RowWriter(spool, file);
            BlockParser parser = new BlockParser(layout, codes, out, bytes);
            for (Blocks.Block block = blocks.next(bytes); block != null; block = blocks.next(bytes)) {
                file.setLinesInBlock(block.number(), parser.parse(block.number(), block.length()));
            }
            out.finish();
            noteDates(parser);
        } catch (NotPlain | IOException | RuntimeException | Error e) {
            blocks.stop();
            fail(e);
        } finally {
            leave();
        }
    }

    /** Waits for those who joined in. Dates such as {@code 01-02-2017} stand only if their order is given or proven. */
    synchronized void finish(boolean monthFirstGiven) throws NotPlain, IOException, InterruptedException {
        while (working > 0) {
            wait();
        }
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        } else if (failure != null || (monthFirstSeen && !monthFirstProven && !monthFirstGiven)) {
            throw new NotPlain();
        }
    }

    private synchronized boolean join() {
        working += over ? 0 : 1;
        return !over;
    }

    private synchronized void leave() {
        over = true;
        working--;
        notifyAll();
    }

    private synchronized void noteDates(BlockParser parser) {
        monthFirstSeen |= parser.monthFirstSeen();
        monthFirstProven |= parser.monthFirstProven();
    }

    private synchronized void fail(Throwable e) {
        failure = failure == null ? e : failure;
    }
}
