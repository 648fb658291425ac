package org.spanwise.design.internal.routing;

/** A binary heap of node indexes: the least weight first, and of equal weights the least index. */
final class NodeQueue {
    private final double[] weights;
    /** From place 1. */
    private final int[] heap;
    /** By node, and 0 if it is not queued. */
    private final int[] places;

    private int size;

    /** @param weights by node, which the caller lowers */
    NodeQueue(double[] weights) {
        this.weights = weights;
        heap = new int[weights.length + 1];
        places = new int[weights.length];
    }

    /** Adds the node, or moves it up. */
    void lowered(int node) {
        int place = places[node] == 0 ? ++size : places[node];
        for (; place > 1 && isBefore(node, heap[place / 2]); place /= 2) {
            put(heap[place / 2], place);
        }
        put(node, place);
    }

    /** -1 if it is empty. */
    int poll() {
        if (size == 0) {
            return -1;
        }
        int first = heap[1];
        int moved = heap[size--];
        int place = 1;
        while (2 * place <= size) {
            int child = 2 * place < size && isBefore(heap[2 * place + 1], heap[2 * place]) ? 2 * place + 1 : 2 * place;
            if (!isBefore(heap[child], moved)) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        put(moved, place);
        places[first] = 0;
        return first;
    }

    private boolean isBefore(int node, int other) {
        return weights[node] < weights[other] || (weights[node] == weights[other] && node < other);
    }

    private void put(int node, int place) {
        heap[place] = node;
        places[node] = place;
    }
}
