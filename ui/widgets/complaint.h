#pragma once

#include <QLabel>

namespace pcl::ui {

/// Says what is wrong with an entry, and takes no room while nothing is.
class Complaint : public QLabel {
    Q_OBJECT

public:
    Complaint();

    void say(const QString& message);
    /// Calls `action`, and shows the Failure that it throws. Returns whether there was none.
    bool attempt(const std::function<void()>& action);
};

} // namespace pcl::ui
