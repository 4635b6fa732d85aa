package cems.model;

import java.util.List;

/** One case at any bid of one of its renewables. */
final class BidCases {
    private final Case problem;
    private final int source;

    BidCases(Case problem, String sourceName) {
        List<String> names = problem.renewables().stream().map(Renewable::name).toList();
        this.problem = problem;
        this.source = names.indexOf(sourceName);
        String others = names.isEmpty() ? "none" : String.join(", ", names.subList(0, Math.min(8, names.size())));
        Require.that(
                source >= 0,
                "the case has no curtailable source named " + sourceName + " whose bid could be swept; it has " + others
                        + (names.size() > 8 ? " and more" : ""));
    }

    /** The renewable's place in the case. */
    int source() {
        return source;
    }

    Case at(double bid) {
        return problem.toBuilder()
                .renewable(problem.renewables().get(source).withBid(bid))
                .build();
    }
}
