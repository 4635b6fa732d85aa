package cems.ingest.internal.run;

import cems.ingest.IngestReport;
import cems.ingest.Rejection;
import cems.ingest.internal.archive.Input;
import cems.ingest.internal.archive.Inputs;
import cems.ingest.internal.merge.Descriptions;
import cems.ingest.internal.merge.HourFiles;
import cems.ingest.internal.merge.IdRepair;
import cems.ingest.internal.merge.MergePlan;
import cems.ingest.internal.merge.OffHours;
import cems.ingest.internal.output.Threads;
import cems.ingest.internal.spool.Spool;
import cems.ingest.internal.store.Description;
import cems.ingest.internal.store.IndicatorCodes;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.store.StoreUpdate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;

/** One run. Nothing in the store changes until every file is read and the whole next state is on the disk. */
public final class IngestRun {
    private final IngestSettings settings;
    private final StoreUpdate update;
    private final Spool spool;
    private final Threads workers;
    private final Account account;
    private final List<Description> described;
    private final IndicatorCodes codes = new IndicatorCodes();
    private final FileNotices fileNotices = new FileNotices();
    private final List<BadRows> badRows = new ArrayList<>();

    private IngestRun(IngestSettings settings, StoreUpdate update, Spool spool, Threads workers, Account account) {
        this.settings = settings;
        this.update = update;
        this.spool = spool;
        this.workers = workers;
        this.account = account;
        this.described = update.descriptionsBefore();
    }

    public static IngestReport run(IngestSettings settings, List<Path> paths) throws IOException {
        Account account = new Account();
        try (StoreUpdate update = StoreUpdate.begin(settings.store());
                Inputs inputs = new Inputs(settings.store(), update.scratch(), account::notice);
                Spool spool = new Spool(update.scratch());
                Threads workers = new Threads(settings.threads())) {
            BadRows.checkTarget(settings, paths);
            IngestRun run = new IngestRun(settings, update, spool, workers, account);
            return run.store(run.read(inputs.find(paths)));
        }
    }

    private Contents read(List<Input> inputs) throws IOException {
        InputReader reader =
                new InputReader(settings.withNotices(fileNotices), update.scratch(), spool, codes, workers);
        List<Future<FileContent>> reading = new ArrayList<>();
        for (Input input : inputs) {
            BadRows ofFile = new BadRows(settings, update.scratch());
            badRows.add(ofFile);
            reading.add(workers.submit(() -> reader.read(input, ofFile, null)));
        }
        List<FileContent> files = awaitAll(reading);
        if (files.stream().noneMatch(FileContent.Postponed.class::isInstance)) {
            if (settings.hoursFromUtc().isPresent()) {
                account.notice(
                        "--utc-offset does not apply: no file is in UTC, and EPA's hours are local standard time.");
            }
            return new Contents(files);
        }
        Descriptions plants = new Contents(files).describe(described, new IdRepair());
        for (int i = 0; i < files.size(); i++) {
            if (files.get(i) instanceof FileContent.Postponed) {
                Input input = inputs.get(i);
                BadRows ofFile = badRows.get(i);
                reading.set(i, workers.submit(() -> reader.read(input, ofFile, plants)));
            }
        }
        return new Contents(awaitAll(reading));
    }

    private List<FileContent> awaitAll(List<Future<FileContent>> reading) throws IOException {
        List<FileContent> files = new ArrayList<>();
        for (Future<FileContent> file : reading) {
            settings.progress().filesRead(files.size(), reading.size());
            files.add(Threads.await(file));
        }
        settings.progress().filesRead(files.size(), reading.size());
        return files;
    }

    private IngestReport store(Contents contents) throws IOException {
        account.addFiles(contents);
        fileNotices.passTo(account::notice);
        IdRepair ids = contents.repairIds(described, account::notice);
        Descriptions descriptions = contents.describe(described, ids);
        HourFiles hourFiles = writeHours(contents, new MergePlan(ids, descriptions));
        Map<Rejection, Long> rejected = BadRows.gather(badRows, settings);
        List<Description> describedNow = descriptions.all();
        boolean plantsChanged = false;
        for (PlantTable<?> table : PlantTable.ALL) {
            plantsChanged |= writePlants(contents, table);
        }
        boolean changed = hourFiles.changed() || plantsChanged || !describedNow.equals(described);
        IngestReport report = account.close(hourFiles, rejected, changed);
        if (changed) {
            update.commit(hourFiles.catalog(), describedNow);
        }
        return report;
    }

    private <T> boolean writePlants(Contents contents, PlantTable<T> table) throws IOException {
        return update.add(
                table,
                contents.all(FileContent.Plants.class).stream()
                        .flatMap(file -> file.sheets().stream())
                        .map(sheet -> sheet.of(table))
                        .toList());
    }

    private HourFiles writeHours(Contents contents, MergePlan plan) throws IOException {
        update.before().catalog().forEach(plan::addStored);
        for (FileContent.Hours file : contents.all(FileContent.Hours.class)) {
            Optional<OffHours> offHours = OffHours.of(file.rows(), settings.absentHours());
            account.addAbsentHours(file.rows(), offHours.isPresent(), settings.absentHours());
            plan.addFile(file.rows(), offHours);
        }
        try (BadRows duplicates = new BadRows(settings, update.scratch())) {
            badRows.add(duplicates);
            HourFiles hourFiles = new HourFiles(update, spool, codes, workers, duplicates::add);
            hourFiles.write(plan);
            return hourFiles;
        }
    }
}
