#pragma once

#include "ui/raster/row_strips.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

#include <QLabel>

namespace pcl::ui {

/// How the current row was made: its opcodes, each tied to its bytes and its pixels.
class AnatomyPanel : public Panel {
    Q_OBJECT

public:
    explicit AnatomyPanel(Session& session);

protected:
    void refresh() override;

private:
    void showRow(const Page& page, RowIndex row);
    void showSelection();
    void choose(const Opcode& opcode);
    void choosePixel(int x);
    ListLine lineOf(const Opcode& opcode, Bytes job) const;

    QLabel* heading_;
    RowStrips* strips_ = new RowStrips;
    ListView* opcodes_;
    RowAnatomy anatomy_;
};

} // namespace pcl::ui
