package cems.study.internal.engine;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Follows the tasks of one job name, and remembers how each ended, which Slurm soon forgets. */
final class SlurmQueue {
    private static final Set<String> ENDS = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "REVOKED",
            "TIMEOUT");
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 30_000;
    private static final int MOST_FAILED_POLLS = 10;

    private final String jobName;
    private final Consumer<String> notices;
    private final Set<String> clusters = new TreeSet<>();
    private final Map<Slurm.JobId, String> ends = new HashMap<>();

    SlurmQueue(String jobName, Consumer<String> notices) {
        this.jobName = jobName;
        this.notices = notices;
    }

    /** Follows the tasks on this cluster too. */
    void watch(String cluster) {
        clusters.add(cluster);
    }

    /** The commands that end all the tasks. */
    String cancelling() {
        return clusters.stream()
                .map(cluster -> String.join(" ", Slurm.command("scancel", cluster, "--name=" + jobName)))
                .collect(Collectors.joining("; "));
    }

    boolean isBusy() throws IOException, InterruptedException {
        return !ENDS.containsAll(states().values());
    }

    /** Returns once no task waits or runs. The polls grow rarer, to spare the cluster's controller. */
    void follow() throws IOException, InterruptedException {
        long began = System.nanoTime();
        String shown = "";
        int failedPolls = 0;
        while (true) {
            try {
                Map<Slurm.JobId, String> states = states();
                failedPolls = 0;
                states.entrySet().stream()
                        .filter(task -> ENDS.contains(task.getValue()))
                        .forEach(task -> ends.put(task.getKey(), task.getValue()));
                if (ENDS.containsAll(states.values())) {
                    return;
                }
                String now = tally(states.values());
                if (!now.equals(shown)) {
                    notices.accept("Slurm: " + now);
                    shown = now;
                }
            } catch (IOException e) {
                if (++failedPolls == MOST_FAILED_POLLS) {
                    throw new IOException(
                            e.getMessage() + " The jobs may still run. Give the same command to follow them again.", e);
                }
                notices.accept(e.getMessage() + " Trying again.");
            }
            long waitedMillis = (System.nanoTime() - began) / 1_000_000;
            Thread.sleep(Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS + waitedMillis / 10 + failedPolls * 3000L));
        }
    }

    /** How a task ended, in words. One that is cancelled while it waits may leave no trace. */
    String endOf(Slurm.JobId task) {
        return ends.containsKey(task) ? "ended as " + ends.get(task) : "left the queue, as a cancelled one does,";
    }

    private Map<Slurm.JobId, String> states() throws IOException, InterruptedException {
        Map<Slurm.JobId, String> states = new HashMap<>();
        for (String cluster : clusters) {
            states.putAll(Slurm.states(jobName, cluster));
        }
        return states;
    }

    private static String tally(Collection<String> states) {
        Map<String, Integer> counts = new TreeMap<>();
        states.stream().filter(state -> !ENDS.contains(state)).forEach(state -> counts.merge(state, 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }
}
