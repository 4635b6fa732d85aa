package cems.cli.sweep;

import static cems.cli.sweep.WindyNights.column;
import static cems.cli.sweep.WindyNights.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SlurmEngineTest {
    @TempDir
    Path cluster;

    @TempDir
    Path home;

    /** Scripts stand in for Slurm's commands. The tasks run only while they are watched on the cluster that has them. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    @Timeout(120)
    void jobsThatGoToAnotherClusterAreFollowedThere() throws Exception {
        program("sbatch", """
                echo "$*" >>submitted
                while case $1 in --*) true ;; *) false ;; esac; do
                  case $1 in --chdir=*) folder=${1#*=} ;; esac
                  shift
                done
                { printf "cd '%s' && SLURM_ARRAY_TASK_ID=0 sh" "$folder"; printf " '%s'" "$@"; } >queued
                echo '71;north'
                """);
        program("squeue", """
                [ "$1" = --clusters=north ] || exit 0
                echo 'CLUSTER: north'
                if [ -e released ] && [ -e queued ]; then sh queued; rm queued; echo '71_0 RUNNING'
                elif [ -e queued ]; then echo '71_0 PENDING'
                else echo '71_0 COMPLETED'; fi
                """);
        Path log = home.resolve("log");
        Path study = WindyNights.study(home, "");
        ProcessBuilder command = WindyNights.process(
                        log,
                        "sweep",
                        "--study",
                        study,
                        "--out",
                        home.resolve("out"),
                        "--engine=slurm",
                        "--array-limit=5")
                .directory(cluster.toFile());
        command.environment().merge("PATH", cluster.toString(), (usual, first) -> first + ":" + usual);

        Process first = command.start();
        OneNodeSlurm.await(
                "the job", () -> !first.isAlive() || Files.readString(log).contains("1 PENDING"));
        first.destroyForcibly().waitFor();
        assertTrue(Files.readString(log).contains("scancel --clusters=north 71"), Files.readString(log));

        Files.createFile(cluster.resolve("released"));
        assertEquals(0, command.start().waitFor(), Files.readString(log));
        assertEquals(1, Files.readAllLines(cluster.resolve("submitted")).size());
        assertEquals(List.of("optimal", "optimal"), column(home.resolve("out/sweep.csv"), "status"));
    }

    private void program(String name, String text) throws IOException {
        assertTrue(Files.writeString(cluster.resolve(name), "#!/bin/sh\n" + text)
                .toFile()
                .setExecutable(true));
    }

    @Test
    @Timeout(300)
    void aCancelledTaskIsReportedAndRedoneAndTheTableIsTheLocalOne() throws Exception {
        Path folder = home.resolve("Ann's \"big\" study $HOME 100%j");
        Path study = WindyNights.study(folder, """
                wind_scale = [0.8, 0.9, 1]
                [slurm]
                partition = "held"
                memory = "700M"
                time = "0:05:00"
                """);
        Path table = folder.resolve("out/sweep.csv");
        Path log = home.resolve("log");
        Object[] command = {"sweep", "--study", study, "--out", folder.resolve("out"), "--engine=slurm", "--account=lab"
        };
        try (OneNodeSlurm slurm = new OneNodeSlurm(cluster)) {
            slurm.start();
            Process first = slurm.on(WindyNights.process(log, command)).start();
            OneNodeSlurm.await(
                    "two arrays",
                    () -> !first.isAlive() || Files.readString(log).contains("3 PENDING"));
            assertEquals(
                    List.of("1_0 held lab 5:00 700M", "1_1 held lab 5:00 700M", "2_0 held lab 5:00 700M"),
                    slurm.call("squeue", "--all", "-hr", "--format=%i %P %a %l %m")
                            .lines()
                            .sorted()
                            .toList(),
                    Files.readString(log));
            first.destroyForcibly().waitFor();

            // The same command takes up the queued tasks, and submits none beside them.
            Process second = slurm.on(WindyNights.process(log, command)).start();
            OneNodeSlurm.await(
                    "the old arrays",
                    () -> !second.isAlive() || Files.readString(log).contains("3 PENDING"));
            slurm.call("scancel", "1_1", "2_0");
            slurm.call("scontrol", "update", "JobId=1_0", "Partition=main");
            OneNodeSlurm.await(
                    "a new array",
                    () -> !second.isAlive() || Files.readString(log).contains("Submitted"));
            assertTrue(Files.readString(log).contains("Done already: 1. To do: 2."), Files.readString(log));

            String job = Files.readString(log).replaceAll("(?s).*Submitted job array (\\d+).*", "$1");
            slurm.call("scancel", job + "_0");
            slurm.call("scontrol", "update", "PartitionName=held", "State=UP");
            assertEquals(1, second.waitFor(), Files.readString(log));
            assertEquals(
                    List.of("optimal", "optimal", "failed", "failed", "optimal", "optimal"), column(table, "status"));
            assertTrue(column(table, "error").get(2).matches("(?i)Slurm task " + job + "_0 .*cancelled.*"));

            assertEquals(0, slurm.on(WindyNights.process(log, command)).start().waitFor(), Files.readString(log));
        }
        Cems.run("sweep", "--study", study, "--out", home.resolve("local")).exits(0);
        assertEquals(rows(home.resolve("local/sweep.csv")), rows(table));
    }
}
