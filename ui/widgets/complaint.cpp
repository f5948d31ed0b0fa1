#include "ui/widgets/complaint.h"

#include "engine/base/failure.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"

namespace pcl::ui {

Complaint::Complaint() {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setContentsMargins(6, 2, 6, 4);
    QPalette colours;
    colours.setColor(QPalette::WindowText, severityColour(Severity::Error));
    setPalette(colours);
    hide();
}

void Complaint::say(const QString& message) {
    setText(sentence(message));
    setVisible(!message.isEmpty());
}

bool Complaint::attempt(const std::function<void()>& action) {
    say({});
    try {
        action();
        return true;
    } catch (const Failure& failure) {
        say(failure.what());
        return false;
    }
}

} // namespace pcl::ui
