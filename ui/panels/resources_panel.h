#pragma once

#include "engine/page/snapshot.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/thumbnail.h"

#include <QPushButton>

namespace pcl::ui {

/// The fonts, patterns, palettes, macros and clip mask that the printer holds at the current command.
class ResourcesPanel : public Panel {
    Q_OBJECT

public:
    explicit ResourcesPanel(Session& session);

protected:
    void refresh() override;

private:
    const Resource* currentResource() const;
    void preview();
    void goToDefinition();

    ListView* list_;
    Thumbnail* picture_;
    QPushButton* link_;
    std::vector<std::vector<Resource>> groups_;
    Worker lister_{this};
    Worker painter_{this};
};

} // namespace pcl::ui
