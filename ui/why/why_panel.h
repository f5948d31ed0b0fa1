#pragma once

#include "ui/why/answer_view.h"
#include "ui/widgets/panel.h"

#include <QComboBox>

namespace pcl::ui {

/// Starts from a symptom or a spot on the page, and names the commands behind it.
class WhyPanel : public Panel {
    Q_OBJECT

public:
    explicit WhyPanel(Session& session);

    /// A place on the sheet of the current page.
    void askAbout(Point place);

protected:
    void refresh() override;

private:
    QComboBox* symptoms_ = new QComboBox;
    AnswerView* answers_;
    std::optional<Point> spot_;
};

} // namespace pcl::ui
