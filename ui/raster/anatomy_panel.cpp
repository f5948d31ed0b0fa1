#include "ui/raster/anatomy_panel.h"

#include "engine/analyse/statistics/rows.h"
#include "engine/base/text.h"
#include "ui/core/words.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {

AnatomyPanel::AnatomyPanel(Session& session)
    : Panel(session, tr("Anatomy")), heading_(paragraph("anatomy heading")),
      opcodes_(new ListView(
          {{tr("Offset"), 9, true}, {tr("Opcode")}, {tr("Pixels"), 11, true}, {.title = tr("Bytes"), .leastWidth = 8}},
          tr("Opcodes"))) {
    add(heading_);
    add(strips_);
    add(opcodes_, 1);
    connect(opcodes_, &TreeView::chosen, this,
            [this](const QModelIndex& index) { choose(anatomy_.opcodes[index.row()]); });
    connect(strips_, &RowStrips::pixelChosen, this, &AnatomyPanel::choosePixel);
    connect(&session, &Session::selectionChanged, this, [this] { isVisible() ? showSelection() : invalidate(); });
    refreshOn(session, &Session::momentChanged);
}

void AnatomyPanel::refresh() {
    const auto row = session().row();
    opcodes_->lines().clear();
    anatomy_ = {};
    heading_->setVisible(row.has_value());
    strips_->setVisible(row.has_value());
    if (row)
        showRow(*session().page(), *row);
    else
        opcodes_->setPlaceholder(tr("Choose a raster row, or step to one with F11."));
}

void AnatomyPanel::showRow(const Page& page, RowIndex row) {
    anatomy_ = anatomyOf(page, row);
    const RowFacts facts = factsOf(page, page.rows[row]);
    heading_->setText(
        tr("%1, plane %2, row %3: %4 from %5, in method %6")
            .arg(toQt(facts.component))
            .arg(facts.plane)
            .arg(facts.row)
            .arg(toQt(counted(facts.decoded, "byte")), countText(facts.encoded), toQt(methodName(facts.method))));
    strips_->setAnatomy(anatomy_);
    opcodes_->setPlaceholder(facts.encoded == 0 ? tr("No bytes were sent for this row.")
                                                : tr("This method has no opcodes."));
    opcodes_->lines().setLines(anatomy_.opcodes.size(), [this, source = page.source](ListPlace place) {
        return lineOf(anatomy_.opcodes[place.row], source->bytes);
    });
    showSelection();
}

ListLine AnatomyPanel::lineOf(const Opcode& opcode, Bytes job) const {
    const Offset offset = anatomy_.payloadOffset + opcode.offset;
    const auto [first, end] = anatomy_.pixelsOf(opcode);
    const QString pixels =
        opcode.rowLength == 0 ? QString() : QString("%1–%2").arg(first).arg(std::max(first, end - 1));
    return {{offsetText(offset), toQt(opcode.meaning), pixels, toQt(hexBytes(slice(job, offset, opcode.length)))}};
}

void AnatomyPanel::showSelection() {
    const Selection& bytes = session().selection();
    const Opcode* selected = bytes.length > 0 ? anatomy_.opcodeHolding(bytes.offset) : nullptr;
    if (selected == nullptr) {
        strips_->mark(0, 0);
        opcodes_->clearSelection();
        return;
    }
    const auto [first, end] = anatomy_.pixelsOf(*selected);
    strips_->mark(first, end);
    opcodes_->showLine(opcodes_->lines().indexOf({static_cast<int>(selected - anatomy_.opcodes.data())}));
}

void AnatomyPanel::choose(const Opcode& opcode) {
    session().select({anatomy_.payloadOffset + opcode.offset, opcode.length});
}

void AnatomyPanel::choosePixel(int x) {
    const auto writer = std::ranges::find_if(
        anatomy_.opcodes, [&](const Opcode& opcode) { return anatomy_.pixelsOf(opcode).second > x; });
    if (writer != anatomy_.opcodes.end())
        choose(*writer);
}

} // namespace pcl::ui
