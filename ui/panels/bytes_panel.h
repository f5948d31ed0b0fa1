#pragma once

#include "ui/panels/hex_view.h"
#include "ui/widgets/complaint.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/parts.h"

#include <QCheckBox>

namespace pcl::ui {

/// The job in hex, and a search for text or bytes.
class BytesPanel : public Panel {
    Q_OBJECT

public:
    explicit BytesPanel(Session& session);

    void startSearch();
    void find(Direction direction);

protected:
    void refresh() override;

private:
    HexView* hex_;
    QLineEdit* pattern_;
    QCheckBox* isHex_;
    Complaint* complaint_ = new Complaint;
    Worker searcher_{this};
};

} // namespace pcl::ui
