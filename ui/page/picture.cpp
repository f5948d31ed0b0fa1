#include "ui/page/picture.h"

#include "engine/analyse/comparison/compare.h"
#include "engine/analyse/navigation/stepping.h"
#include "ui/core/words.h"
#include "ui/page/resample.h"
#include "ui/widgets/colours.h"

namespace pcl::ui {
namespace {

Area scaledArea(const QRectF& rect, double scale) {
    return {floorToInt(rect.left() * scale), floorToInt(rect.top() * scale), -floorToInt(-rect.right() * scale),
            -floorToInt(-rect.bottom() * scale)};
}

QRect toRect(Area area) {
    return {area.left, area.top, area.width(), area.height()};
}

Area extentAt(const Scene& scene, double scale) {
    return scaledArea(toRect(scene.projection().extent()), scale);
}

bool isFinished(const Scene& scene) {
    return scene.options.until >= lastMoment(*scene.page);
}

PixelSource pixelsOf(const Scene& scene) {
    const Renderer renderer(*scene.page, scene.options);
    if (!scene.other) {
        return [renderer](Area area, Bitmap& into) {
            const bool inked = !renderer.isEmpty(area);
            if (inked)
                renderer.render(area, into);
            return inked;
        };
    }
    return
        [renderer, other = Renderer(*scene.other, scene.options), second = Bitmap()](Area area, Bitmap& into) mutable {
            renderer.render(area, into);
            other.render(area, second);
            into = differencePicture(into, second);
            return true;
        };
}

Bitmap drawScene(const Scene& scene, double scale, Area area, const Progress& progress) {
    return resampled([&] { return pixelsOf(scene); }, scene.projection().extent(), scale, area, progress);
}

} // namespace

bool Scene::sameSubject(const Scene& as) const {
    return page == as.page && other == as.other && options.dpi == as.options.dpi &&
           options.upright == as.options.upright && options.hidden == as.options.hidden &&
           fadesFuture == as.fadesFuture;
}

Picture::Picture(QObject* parent) : QObject(parent) {
    connect(&worker_, &Worker::failed, this, [this](const QString& message) {
        failure_ = sentence(message);
        Q_EMIT changed();
    });
}

void Picture::show(const Scene& scene, double scale, const QRectF& visible) {
    scale = std::min(scale, 1.0);
    if (!scene.sameSubject(wanted_.scene))
        failure_.clear();
    if (!scene.page) {
        worker_.cancel();
        drawing_ = {};
        wanted_ = drawn_ = {};
        now_ = finished_ = shown_ = {};
        return;
    }
    wanted_ = {scene, scale, scaledArea(visible, scale).intersected(extentAt(scene, scale))};
    // Work on the same subject may finish, or else a drag or a held key would never show anything.
    if (!worker_.busy() || !drawing_.sameSubject(scene))
        catchUp();
}

Area Picture::changedArea() const {
    const auto [first, second] = std::minmax(drawn_.scene.options.until, wanted_.scene.options.until);
    const Box box = first == second ? Box{} : changedBetween(*drawn_.scene.page, first, second);
    if (box.empty())
        return {};
    constexpr int filterReach = 2;
    return scaledArea(toRect(drawn_.scene.projection().pixelsOf(box)), drawn_.scale)
        .grown(filterReach)
        .intersected(drawn_.area);
}

void Picture::catchUp() {
    constexpr int roomToPan = 96;
    worker_.cancel();
    if (wanted_.area.empty() || !failure_.isEmpty())
        return;
    View view = wanted_;
    const bool afresh = !view.scene.sameSubject(drawn_.scene) || view.scale != drawn_.scale ||
                        view.area.intersected(drawn_.area) != view.area;
    view.area = afresh ? view.area.grown(roomToPan).intersected(extentAt(view.scene, view.scale)) : drawn_.area;
    const Area dirty = afresh ? view.area : changedArea();
    const bool needsFinished = view.scene.fadesFuture && !isFinished(view.scene) && (afresh || finished_.isNull());
    if (dirty.empty() && !needsFinished) {
        drawn_ = view;
        return;
    }
    drawing_ = view.scene;
    worker_.run(
        [view, dirty, needsFinished](const Task& task) {
            Patch patch{dirty, drawScene(view.scene, view.scale, dirty, task.progress)};
            if (needsFinished) {
                Scene finished = view.scene;
                finished.options.until = {};
                patch.finished = drawScene(finished, view.scale, view.area, task.progress);
            }
            return patch;
        },
        [this, view, afresh](const Patch& patch) {
            take(view, afresh, patch);
            catchUp();
            Q_EMIT changed();
        },
        tr("Drawing the page"));
}

void Picture::take(const View& view, bool afresh, const Patch& patch) {
    drawn_ = view;
    QRect changed = toRect(patch.area.moved(-view.area.left, -view.area.top));
    if (afresh) {
        now_ = toImage(patch.now);
        finished_ = {};
    } else if (!patch.area.empty()) {
        QPainter(&now_).drawImage(changed.topLeft(), toImage(patch.now));
    }
    if (patch.finished.height() > 0) {
        finished_ = toImage(patch.finished);
        changed = now_.rect();
    } else if (finished_.isNull() && isFinished(view.scene)) {
        finished_ = now_;
    }
    if (afresh)
        shown_ = now_;
    if (!afresh || !isFinished(view.scene))
        compose(changed);
}

void Picture::compose(const QRect& rect) {
    constexpr double futureOpacity = 0.16;
    QPainter painter(&shown_);
    if (drawn_.scene.fadesFuture && !finished_.isNull()) {
        painter.drawImage(rect, finished_, rect);
        painter.fillRect(rect, translucent(Qt::white, 1 - futureOpacity));
        painter.setCompositionMode(QPainter::CompositionMode_Darken);
    }
    painter.drawImage(rect, now_, rect);
}

void Picture::paint(QPainter& painter, const QRectF& sheet, double pixelsPerInch) const {
    if (shown_.isNull())
        return;
    const double size = pixelsPerInch / drawn_.scene.options.dpi / drawn_.scale;
    const double onScreen = size * painter.device()->devicePixelRatio();
    const QRectF whole(sheet.topLeft() + QPointF(drawn_.area.left, drawn_.area.top) * size,
                       QSizeF(shown_.size()) * size);
    // Only the pixels that show are painted, since the painter loses precision on a target far larger than the screen.
    const QRectF seen = painter.clipBoundingRect().intersected(whole).translated(-whole.topLeft());
    const QRect part = toRect(scaledArea(seen, 1 / size)).intersected(shown_.rect());
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          onScreen < 3 && std::abs(onScreen - std::round(onScreen)) > 1e-6);
    painter.drawImage(QRectF(whole.topLeft() + QPointF(part.topLeft()) * size, QSizeF(part.size()) * size), shown_,
                      part);
}

} // namespace pcl::ui
