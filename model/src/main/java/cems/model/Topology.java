package cems.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A graph's connected parts and its bridges, from one spanning forest. */
final class Topology {
    private final int[] island;
    private final boolean[] bridge;
    private int islands;

    /** Each edge is given as its two ends. */
    Topology(int buses, List<int[]> edges) {
        List<List<Integer>> at =
                Stream.<List<Integer>>generate(ArrayList::new).limit(buses).toList();
        for (int edge = 0; edge < edges.size(); edge++) {
            at.get(edges.get(edge)[0]).add(edge);
            at.get(edges.get(edge)[1]).add(edge);
        }
        island = new int[buses];
        Arrays.fill(island, -1);
        bridge = new boolean[edges.size()];
        int[] depth = new int[buses];
        int[] upward = new int[buses];
        for (int root = 0; root < buses; root++) {
            Deque<Integer> open = new ArrayDeque<>();
            if (island[root] < 0) {
                island[root] = islands++;
                open.add(root);
            }
            while (!open.isEmpty()) {
                int bus = open.remove();
                for (int edge : at.get(bus)) {
                    int next = other(edges.get(edge), bus);
                    if (island[next] < 0) {
                        island[next] = island[bus];
                        depth[next] = depth[bus] + 1;
                        upward[next] = edge;
                        bridge[edge] = true;
                        open.add(next);
                    }
                }
            }
        }
        // Each edge outside the forest closes a loop, and no edge of a loop is a bridge.
        for (int edge :
                IntStream.range(0, edges.size()).filter(each -> !bridge[each]).toArray()) {
            int[] ends = edges.get(edge).clone();
            while (ends[0] != ends[1]) {
                int deeper = depth[ends[0]] >= depth[ends[1]] ? 0 : 1;
                bridge[upward[ends[deeper]]] = false;
                ends[deeper] = other(edges.get(upward[ends[deeper]]), ends[deeper]);
            }
        }
    }

    private static int other(int[] ends, int bus) {
        return ends[0] == bus ? ends[1] : ends[0];
    }

    int islands() {
        return islands;
    }

    int island(int bus) {
        return island[bus];
    }

    /** Whether the edge is the only way between its ends. */
    boolean splits(int edge) {
        return bridge[edge];
    }
}
