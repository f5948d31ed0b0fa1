#pragma once

#include <QWidget>

namespace pcl::ui {

/// An image that fills the widget as far as it can. A small one is enlarged by whole pixels.
class Thumbnail : public QWidget {
    Q_OBJECT

public:
    explicit Thumbnail(const QString& name);

    const QImage& image() const { return image_; }
    void setImage(const QImage& image);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QImage image_;
    QImage fitted_;
};

} // namespace pcl::ui
