package cems.study.internal.cases;

import cems.ingest.TableOptions;
import cems.model.Case;
import cems.study.internal.matpower.MatpowerCase;
import cems.study.internal.rts.RtsCase;
import cems.study.internal.rts.RtsNetwork;
import cems.study.internal.ucjl.UcjlCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The formats of other tools that state a network. */
enum NetworkFormat implements CaseFormat {
    UCJL("UnitCommitment.jl"),
    MATPOWER("MATPOWER"),
    RTS("RTS-GMLC");

    private final String title;

    NetworkFormat(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public boolean recognises(Path path) throws IOException {
        return switch (this) {
            case UCJL -> UcjlCase.recognises(path);
            case MATPOWER -> MatpowerCase.recognises(path);
            case RTS -> RtsNetwork.tablesIn(path).isPresent();
        };
    }

    @Override
    public Case read(Path path, TableOptions options) throws IOException {
        return switch (this) {
            case UCJL -> UcjlCase.read(path, options.notices());
            case MATPOWER -> MatpowerCase.read(path, options.notices());
            case RTS -> RtsCase.read(path, false, options);
        };
    }

    @Override
    public Optional<Case> readActuals(Path path, TableOptions options) {
        return this == RTS ? Optional.of(RtsCase.read(path, true, options)) : Optional.empty();
    }

    @Override
    public boolean namesFuels() {
        return this == RTS;
    }

    @Override
    public List<Path> files(Path path, TableOptions options) {
        return this == RTS ? RtsCase.files(path, options) : List.of(path);
    }
}
