package org.spanwise.ui.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Pick;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.chart.map.MapLayout;
import org.spanwise.chart.map.MapPicture;
import org.spanwise.chart.map.MapStyle;
import org.spanwise.chart.map.Viewport;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Latest;
import org.spanwise.ui.state.Selection;
import org.spanwise.ui.state.Workspace;

/** The picture of the workspace's network, redrawn at most once a frame and only when something has changed. */
final class MapView extends Pane {
    /** More links than this are drawn by a worker, and the last picture is moved and scaled meanwhile. */
    private static final int MOST_LINKS_IN_A_FRAME = 1200;

    private final Workspace workspace;
    private final Latest drawing;
    private final Canvas canvas = new Canvas();
    private final CanvasPen pen = new CanvasPen(canvas.getGraphicsContext2D());
    private Viewport view;
    private MapLayout placed;
    private boolean moved;
    private @Nullable Topology preview;
    private Optional<LinkMetric> drawnMetric = Optional.empty();
    private final List<Runnable> onMoved = new ArrayList<>();
    private boolean fitted = true;
    private boolean stale = true;
    private @Nullable MapImage image;

    MapView(Workspace workspace, Background background) {
        this.workspace = workspace;
        drawing = new Latest(background, "map");
        view = Viewport.fitting(workspace.topology(), 1, 1);
        placed = new MapLayout(workspace.topology(), view);
        canvas.setManaged(false);
        getChildren().add(canvas);
        setId("map");
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleText("Map of the network");
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        workspace.openedProperty().addListener((property, before, now) -> {
            forgetImage();
            fit();
        });
        workspace.drawnProperty().addListener((property, before, now) -> edited(before.topology(), now.topology()));
        workspace.selectionProperty().addListener((property, before, now) -> {
            reveal(now);
            redraw();
        });
        workspace.scenarioProperty().map(Scenario::settings).addListener((property, before, now) -> {
            // Any setting that changes a span's loss may change whether it is pumped.
            if (before.options().pumps().on() || now.options().pumps().on()) {
                redraw();
            }
        });
        workspace.darkProperty().addListener((property, before, now) -> redraw());
        workspace.results().onChange(() -> {
            if (!metric().equals(drawnMetric)) {
                redraw();
            }
        });
    }

    Viewport viewport() {
        return view;
    }

    /** From now on the view stays where it is put. */
    void setViewport(Viewport value) {
        fitted = false;
        show(value);
    }

    /** Shows the whole network, and goes on doing so as the pane or the network changes. */
    void fit() {
        fitted = true;
        show(Viewport.fitting(workspace.topology(), Math.max(1, getWidth()), Math.max(1, getHeight())));
    }

    /** Stops following the network, so that what is drawn stays under the pointer. */
    void holdStill() {
        fitted = false;
    }

    boolean isFitted() {
        return fitted;
    }

    void zoom(double factor) {
        setViewport(view.zoomed(factor, getWidth() / 2, getHeight() / 2));
    }

    /** Shows this topology in place of the workspace's while nodes are dragged; null ends that. */
    void preview(@Nullable Topology value) {
        preview = value;
        show(view);
    }

    MapLayout placed() {
        if (moved) {
            moved = false;
            placed = placed.of(shown(), view);
        }
        return placed;
    }

    private Topology shown() {
        return preview == null ? workspace.topology() : preview;
    }

    /** The amplifier site at this pixel, unless a node is there too. */
    Optional<MapLayout.Site> siteAt(double x, double y) {
        return placed().nodeAt(x, y).isPresent()
                ? Optional.empty()
                : placed().siteAt(x, y, workspace.settings().get(Setting.MAX_SPAN_KM));
    }

    /** Calls the listener whenever the picture is about to be drawn in another place. */
    void addOnMoved(Runnable listener) {
        onMoved.add(listener);
    }

    Optional<LinkMetric> metric() {
        return workspace.results().metric(workspace.results().colorByProperty().get());
    }

    boolean isOutOfDate() {
        return metric().isPresent()
                && workspace
                        .results()
                        .isOutOfDate(workspace.results().colorByProperty().get());
    }

    MapStyle style() {
        Selection picked = workspace.selection();
        Selection.Connection connection = picked.connection();
        Pick.OfCut cut = picked.cut();
        if (cut != null) {
            return MapStyle.PLAIN.withDark(workspace.darkProperty().get()).playing(cut);
        }
        return new MapStyle(
                metric().orElse(null),
                Set.copyOf(nodesOf(picked)),
                Set.copyOf(connection == null ? picked.links() : connection.pathLinks()),
                workspace.darkProperty().get(),
                picked.service()
                        .map(service -> Set.copyOf(service.protection()))
                        .orElse(Set.of()),
                picked.service().map(Pick.OfService::regenerators).orElse(Set.of()));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getWidth() < 1 || getHeight() < 1) {
            return;
        }
        if (getWidth() != canvas.getWidth() || getHeight() != canvas.getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            show(
                    fitted
                            ? Viewport.fitting(workspace.topology(), getWidth(), getHeight())
                            : view.resized(getWidth(), getHeight()));
        }
        if (stale) {
            stale = false;
            drawnMetric = metric();
            if (shown().links().size() > MOST_LINKS_IN_A_FRAME) {
                requestImage();
                drawImage();
            } else {
                forgetImage();
                clear();
                MapPicture.draw(pen, placed(), workspace.settings(), style());
            }
        }
    }

    // Clearing all of a canvas also drops the commands that it has not yet carried out.
    private void clear() {
        canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
    }

    private void requestImage() {
        MapLayout last = placed;
        Topology topology = shown();
        Viewport wanted = view;
        Settings settings = workspace.settings();
        MapStyle style = style();
        double scale = getScene().getWindow().getRenderScaleX();
        drawing.request(
                job -> MapImage.draw(last.of(topology, wanted), wanted, settings, style, scale),
                drawn -> {
                    image = drawn;
                    placed = drawn.layout();
                    moved = !wanted.equals(view) || !topology.equals(shown());
                    drawImage();
                },
                Dialogs::failure);
    }

    private void drawImage() {
        clear();
        if (image != null) {
            Rectangle2D place = view.placeOf(image.view());
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            graphics.setImageSmoothing(false);
            graphics.drawImage(image.image(), place.getX(), place.getY(), place.getWidth(), place.getHeight());
        }
    }

    private void forgetImage() {
        drawing.cancel();
        image = null;
    }

    private void edited(Topology before, Topology now) {
        preview = null;
        boolean arrivedUnseen = now.nodes().stream().anyMatch(node -> before.nodeIndex(node.id()) < 0 && !inView(node));
        if (fitted || arrivedUnseen || now.coordinates() != view.coordinates()) {
            fit();
        } else {
            show(view);
        }
    }

    /** Brings a selection made elsewhere into view, if none of it shows. */
    private void reveal(Selection picked) {
        Topology topology = workspace.topology();
        List<Node> nodes = Stream.concat(
                        nodesOf(picked).stream(),
                        picked.links().stream().map(topology::link).flatMap(link -> Stream.of(link.from(), link.to())))
                .map(topology::node)
                .toList();
        if (!fitted && !isFocused() && !nodes.isEmpty() && nodes.stream().noneMatch(this::inView)) {
            Position at = nodes.get(0).position();
            show(view.panned(getWidth() / 2 - view.x(at), getHeight() / 2 - view.y(at)));
        }
    }

    private static List<Integer> nodesOf(Selection picked) {
        Selection.Connection connection = picked.connection();
        return connection == null ? picked.nodes() : List.of(connection.from(), connection.to());
    }

    private boolean inView(Node node) {
        return view.contains(view.x(node.position()), view.y(node.position()));
    }

    private void show(Viewport value) {
        view = value;
        moved = true;
        onMoved.forEach(Runnable::run);
        redraw();
    }

    private void redraw() {
        stale = true;
        requestLayout();
    }
}
