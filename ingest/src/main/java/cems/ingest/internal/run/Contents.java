package cems.ingest.internal.run;

import cems.ingest.internal.merge.Descriptions;
import cems.ingest.internal.merge.IdRepair;
import cems.ingest.internal.store.Description;
import java.util.List;
import java.util.function.Consumer;

/** What all of a run's files gave, in the order in which they were named. */
final class Contents {
    private static final String STORE = "the store";

    private final List<FileContent> files;

    Contents(List<FileContent> files) {
        this.files = files;
    }

    <T extends FileContent> List<T> all(Class<T> kind) {
        return files.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The true ids of the units that the store and the files name. */
    IdRepair repairIds(List<Description> stored, Consumer<String> notices) {
        IdRepair ids = new IdRepair();
        stored.forEach(description -> ids.add(STORE, description.subject().unit()));
        for (FileContent.Attributes file : all(FileContent.Attributes.class)) {
            file.rows()
                    .forEach(description ->
                            ids.add(file.file(), description.subject().unit()));
        }
        for (FileContent.Hours file : all(FileContent.Hours.class)) {
            file.rows().units().keySet().forEach(subject -> ids.add(file.rows().name(), subject.unit()));
        }
        ids.decide(STORE, notices);
        return ids;
    }

    /** The stored descriptions with the files' laid over them. Every unit with hours has one, if only an empty one. */
    Descriptions describe(List<Description> stored, IdRepair ids) {
        Descriptions descriptions = new Descriptions();
        Consumer<Description> add = description -> descriptions.add(
                new Description(ids.of(description.subject()), description.origin(), description.attributes()));
        stored.forEach(add);
        all(FileContent.Attributes.class).forEach(file -> file.rows().forEach(add));
        for (FileContent.Hours file : all(FileContent.Hours.class)) {
            file.rows()
                    .units()
                    .forEach((subject, rows) ->
                            add.accept(new Description(subject, Description.Origin.HOURLY_FILE, rows.description())));
        }
        return descriptions;
    }
}
