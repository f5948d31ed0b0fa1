#include "ui/core/pixel_picker.h"

#include "engine/analyse/tracing/anatomy.h"
#include "ui/core/rendering.h"

namespace pcl::ui {
namespace {

QPoint nearestInk(const Renderer& renderer, QPoint pixel, int reach) {
    const Area area = Area{pixel.x(), pixel.y(), pixel.x() + 1, pixel.y() + 1}.grown(reach).intersected(
        renderer.projection().extent());
    if (area.empty())
        return pixel;
    Bitmap around;
    renderer.render(area, around);
    std::optional<QPoint> nearest;
    for (int y = 0; y < around.height(); ++y) {
        for (int x = 0; x < around.width(); ++x) {
            const QPoint away = QPoint(area.left + x, area.top + y) - pixel;
            if (around.pixel(x, y) != white && (!nearest || away.manhattanLength() < nearest->manhattanLength()))
                nearest = away;
        }
    }
    return pixel + nearest.value_or(QPoint());
}

/// The last event that changed the pixel; failing that, the last that covered it.
const PixelEvent* decidingEvent(const std::vector<PixelEvent>& history) {
    const auto changed = std::find_if(history.rbegin(), history.rend(), [](const PixelEvent& event) {
        return event.role == PixelEvent::Role::Drew && event.before != event.after;
    });
    return changed != history.rend() ? &*changed : history.empty() ? nullptr : &history.back();
}

} // namespace

PixelPicker::PixelPicker(Session& session, const ViewOptions& view)
    : QObject(&session), session_(session), view_(view) {
    connect(&session, &Session::pageChanged, this, &PixelPicker::forget);
    connect(&view, &ViewOptions::changed, this, [this] {
        if (view_.upright() != upright_)
            forget();
    });
}

void PixelPicker::pick(QPoint pixel, int reach) {
    if (session_.step() == nullptr || !session_.document().isDrawable())
        return;
    RenderOptions options = renderOptionsOf(session_, view_);
    options.until = {};
    upright_ = options.upright;
    worker_.run(
        [page = session_.page(), options, pixel, reach](const Task&) {
            const QPoint picked = nearestInk(Renderer(*page, options), pixel, reach);
            return std::pair(picked, pixelHistory(*page, options, picked.x(), picked.y()));
        },
        [this](auto result) {
            std::tie(pixel_, history_) = std::move(result);
            if (const PixelEvent* event = decidingEvent(history_))
                session_.goTo({session_.page()->number, event->moment});
            Q_EMIT changed();
        });
}

Point PixelPicker::pixelOnSheet() const {
    const Page& page = *session_.page();
    return Projection(page, viewResolution(page), upright_).toSheet({pixel_->x() + 0.5, pixel_->y() + 0.5});
}

void PixelPicker::visit(std::size_t event) {
    const PagePtr page = session_.page();
    const Point picked = pixelOnSheet();
    session_.goTo({page->number, history_[event].moment});
    const auto row = session_.row();
    if (!row)
        return;
    const Frame& frame = page->blocks[page->rows[*row].block].frame;
    const RowAnatomy anatomy = anatomyOf(*page, *row);
    for (const Opcode& opcode : anatomy.opcodes) {
        const Box written = frame.fromSheet(placeOf(*page, *row, opcode));
        if (written.contains(frame.fromSheet(picked).x, written.top))
            session_.select({anatomy.payloadOffset + opcode.offset, opcode.length});
    }
}

void PixelPicker::forget() {
    worker_.cancel();
    pixel_.reset();
    history_.clear();
    Q_EMIT changed();
}

} // namespace pcl::ui
