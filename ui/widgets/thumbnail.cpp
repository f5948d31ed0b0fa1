#include "ui/widgets/thumbnail.h"

#include "ui/widgets/parts.h"

#include <QPainter>

namespace pcl::ui {

Thumbnail::Thumbnail(const QString& name) {
    setName(*this, name);
}

void Thumbnail::setImage(const QImage& image) {
    image_ = image;
    fitted_ = {};
    update();
}

void Thumbnail::paintEvent(QPaintEvent* /*event*/) {
    constexpr int margin = 6;
    const QSize room = (size() - QSize(margin, margin) * 2) * devicePixelRatioF();
    if (image_.isNull() || room.isEmpty())
        return;
    const int times = std::min(room.width() / image_.width(), room.height() / image_.height());
    const QSize wanted =
        times > 0 ? image_.size() * times : image_.size().scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1});
    if (fitted_.size() != wanted)
        fitted_ =
            image_.scaled(wanted, Qt::IgnoreAspectRatio, times > 0 ? Qt::FastTransformation : Qt::SmoothTransformation);
    QRect target({}, wanted / devicePixelRatioF());
    target.moveCenter(rect().center());
    QPainter painter(this);
    painter.fillRect(target.adjusted(-1, -1, 1, 1), palette().mid());
    painter.drawImage(target, fitted_);
}

} // namespace pcl::ui
