#pragma once

#include "engine/analyse/navigation/filter.h"
#include "engine/analyse/navigation/outline.h"
#include "engine/analyse/navigation/stepping.h"
#include "engine/render/renderer.h"
#include "ui/core/budget_cache.h"
#include "ui/core/document.h"

namespace pcl::ui {

using OutlinePtr = std::shared_ptr<const Outline>;

enum class Direction : std::uint8_t { Forward, Back };

/// A page, and a moment in it. The default moment is the page's last.
struct Place {
    int page = 1;
    Moment moment;

    bool operator==(const Place&) const = default;
};

/// Some bytes within or beside the current command, such as a field.
struct Selection {
    Offset offset = 0;
    std::uint64_t length = 0;

    bool startsIn(Offset begin, std::uint64_t size) const {
        return length > 0 && offset >= begin && offset - begin < size;
    }
};

/// Where the user is in the document. There is one current command: every panel shows it, and any may set it.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(QObject* parent = nullptr);

    Document& document() { return document_; }
    const Document& document() const { return document_; }
    const JobPtr& job() const { return document_.job(); }

    /// These are null while there is no page.
    const OutlinePtr& outline() const { return outline_; }
    PagePtr page() const { return outline_ ? outline_->page() : nullptr; }
    const Step* step() const;
    /// Of the page that is on its way, if one is.
    int pageNumber() const;
    /// The row that has just arrived, if the current command is a transfer.
    std::optional<RowIndex> row() const;
    Moment moment() const { return moment_; }
    bool atEndOfPage() const;
    /// The printer's state at the current command. It arrives a moment after the command has changed.
    const SnapshotPtr& state() const { return state_; }

    /// Moves within the page, as stepping and dragging do. The history does not record it.
    void setMoment(Moment moment);
    void advance(Direction direction, Stride stride);
    /// These jump, which the history records. They wait for a page that has not been found yet.
    void goTo(Place place);
    void goToOffset(Offset offset, std::uint64_t length = 0);
    void walkHistory(Direction direction);
    bool hasHistory(Direction direction) const;

    const Selection& selection() const { return selection_; }
    void select(const Selection& selection);
    const Filter& filter() const { return filter_; }
    void setFilter(const Filter& filter);
    const PlaneSet& hiddenPlanes() const { return hidden_; }
    void setHiddenPlanes(const PlaneSet& hidden);

Q_SIGNALS:
    /// Always followed by `momentChanged`.
    void pageChanged();
    void momentChanged();
    void stateChanged();
    void selectionChanged();
    void filterChanged();
    void hiddenPlanesChanged();
    /// Something to say in passing.
    void noted(const QString& message);
    void failed(const QString& message);

private:
    struct Destination {
        Place place;
        std::optional<Selection> bytes; ///< These decide the page and the moment instead.
    };

    void startJob(bool sameWork);
    Place place() const;
    void jump(const Destination& destination);
    void travel(const Destination& destination);
    void fetchWantedPage();
    void arrive(OutlinePtr outline);
    void announceMoment();

    Document document_{this};
    OutlinePtr outline_;
    Moment moment_;
    SnapshotPtr state_;
    std::optional<Destination> wanted_;
    std::vector<Place> past_;
    std::vector<Place> future_;
    Selection selection_;
    Filter filter_;
    PlaneSet hidden_;
    BudgetCache<int, OutlinePtr> pages_;
    Worker pageWorker_{this};
    Worker stateWorker_{this};
};

} // namespace pcl::ui
