package org.spanwise.io.maps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.spanwise.model.Position;

/** Joins pieces that are one route: two, and no third, whose ends touch to within about a meter. */
final class Welding {
    private record End(int piece, int side) {}

    private final List<Piece> pieces;
    private final Map<End, End> welds = new HashMap<>();

    Welding(List<Piece> pieces, BiPredicate<Piece, Piece> belongTogether) {
        this.pieces = pieces;
        Map<List<Long>, List<End>> at = new HashMap<>();
        for (int n = 0; n < 2 * pieces.size(); n++) {
            Position point = pieces.get(n / 2).end(n % 2);
            // The date line is both 180° and −180°.
            at.computeIfAbsent(
                            List.of(
                                    Math.floorMod(Math.round(point.x() * 1e5), 36_000_000L),
                                    Math.round(point.y() * 1e5)),
                            key -> new ArrayList<>())
                    .add(new End(n / 2, n % 2));
        }
        for (List<End> ends : at.values()) {
            if (ends.size() == 2 && belongTogether.test(pieces.get(ends.get(0).piece), pieces.get(ends.get(1).piece))) {
                welds.put(ends.get(0), ends.get(1));
                welds.put(ends.get(1), ends.get(0));
            }
        }
    }

    List<Piece> welded() {
        List<Piece> whole = new ArrayList<>();
        BitSet done = new BitSet();
        for (int n = 0; n < pieces.size(); n = done.nextClearBit(n)) {
            End start = new End(n, 0);
            for (End before = welds.get(start); before != null && before.piece != n; before = welds.get(start)) {
                start = new End(before.piece, 1 - before.side);
            }
            List<Position> points = new ArrayList<>();
            Piece longest = pieces.get(n);
            for (End end = start;
                    end != null && !done.get(end.piece);
                    end = welds.get(new End(end.piece, 1 - end.side))) {
                done.set(end.piece);
                Piece piece = pieces.get(end.piece);
                points.addAll((end.side == 0 ? piece : piece.reversed()).points());
                longest = piece.km() > longest.km() ? piece : longest;
            }
            whole.add(Piece.of(longest.line(), points));
        }
        return whole;
    }
}
